"use strict";

// Addresses are relative to the page, so that they hold behind a proxy or a context path.
const root = new URL("..", location.href).href.replace(/\/$/, "");
const fetchJson = async (path) => (await fetch(root + path)).json();

// "Try it out" calls this server, whatever hosts the spec names.
function pointAt(spec, url) {
  if (spec.swagger) {
    Object.assign(spec, { swagger: "2.0", host: url.host, basePath: url.pathname, schemes: [url.protocol.slice(0, -1)] });
  } else {
    // YAML reads an unquoted 3.0 as a number, which Swagger UI refuses.
    spec.openapi = `${spec.openapi}.0.0`.split(".").slice(0, 3).join(".");
    spec.servers = [{ url: url.href.replace(/\/$/, "") }];
  }
  for (const item of Object.values({ ...spec.paths, ...spec.components?.pathItems })) {
    for (const owner of [item, ...Object.values({ ...item, ...item?.additionalOperations })]) {
      delete owner?.servers;
      delete owner?.schemes;
    }
  }
}

async function show() {
  const apis = await fetchJson("/_docs/apis.json");
  if (apis.length > 1) {
    const links = apis.map((api, index) =>
      Object.assign(document.createElement("a"), { href: `?api=${index}`, textContent: api.title }));
    document.querySelector("nav").append(...links);
  }
  const api = apis[Number(new URLSearchParams(location.search).get("api"))] ?? apis[0];
  const spec = await fetchJson(api.spec);
  pointAt(spec, new URL(root + api.basePath));
  document.title = api.title;
  SwaggerUIBundle({
    spec,
    domNode: document.querySelector("main"),
    deepLinking: true,
    validatorUrl: null,
    oauth2RedirectUrl: `${root}/_docs/oauth2-redirect.html`,
  });
}

show();
