package dev.scalaapi.runtime.client;

/** How much a client logs of each request and response. Each constant adds to the one before. */
public enum Logging {
    OFF,
    /** The method and URL; the status or fault, and the time. */
    CALLS,
    HEADERS,
    /** The start of each body that is text and in memory. */
    BODIES
}
