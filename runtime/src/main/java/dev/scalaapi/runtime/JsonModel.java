package dev.scalaapi.runtime;

/** The Java facade of a generated model, enum or union. */
public interface JsonModel {}
