package dev.scalaapi.processor.render.template;

import java.util.List;

/** Data made of several records. A variable comes from the first that has it. */
public record LayeredData(List<Record> records) {}
