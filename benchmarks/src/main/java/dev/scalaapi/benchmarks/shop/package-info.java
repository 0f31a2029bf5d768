@GenerateScalaApi(spec = "shop.yaml", server = true)
package dev.scalaapi.benchmarks.shop;

import dev.scalaapi.GenerateScalaApi;
