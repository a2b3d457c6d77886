import { buildSite, SITE_FOLDER } from "./site.js";

await buildSite(SITE_FOLDER);
console.log("The playground is in site/.");
