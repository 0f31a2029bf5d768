@GenerateScalaApi(spec = "swagger.yaml", edition = 2, server = true)
package com.acme.plans;

import dev.scalaapi.GenerateScalaApi;
