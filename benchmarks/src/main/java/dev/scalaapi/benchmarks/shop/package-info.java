@GenerateScalaApi(spec = "shop.yaml", server = true, effects = "cats")
package dev.scalaapi.benchmarks.shop;

import dev.scalaapi.GenerateScalaApi;
