package dev.scalaapi.runtime.internal.client.settings;

import java.util.function.Consumer;

/** What a client logs of its requests and responses, and where. */
public record LogSettings(boolean headers, boolean bodies, Consumer<String> out) {}
