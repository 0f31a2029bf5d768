package dev.scalaapi.runtime.internal.validation;

/** Marks a codec whose values can break no constraint, so that validation need not visit them. */
public interface AlwaysValid {}
