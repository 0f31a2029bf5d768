@GenerateScalaApi(spec = "swagger.yaml", server = true)
package com.acme.plans;

import dev.scalaapi.GenerateScalaApi;
