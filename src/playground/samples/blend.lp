\ The cheapest feed with enough protein and fibre.
\ Soy comes in whole sacks, and fish meal only from 5 kg up.
Minimize
 cost: 0.3 corn + 0.45 oats + 22 soy_sacks + 1.1 fish
Subject To
 weight: corn + oats + 25 soy_sacks + fish = 100
 protein: 0.09 corn + 0.11 oats + 11 soy_sacks + 0.6 fish >= 21
 fibre: 0.02 corn + 0.1 oats + 1.5 soy_sacks >= 5
Bounds
 oats <= 40
 5 <= fish <= 15
Generals
 soy_sacks
Semi-Continuous
 fish
End
