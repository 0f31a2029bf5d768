package dev.scalaapi.runtime.server;

/** The operations of one tag, bound to a service. The generated {@code routes} methods make it; do not implement it. */
public interface Routes {
    /** The tag, as the spec has it. */
    String tag();
}
