@GenerateScalaApi(spec = "swagger.yaml")
package com.acme.plans;

import dev.scalaapi.GenerateScalaApi;
