package dev.scalaapi.runtime.server;

/** What a server does about a response whose status, headers or body break the spec. */
public enum ResponseValidation {
    /** Responses are not looked at. */
    OFF,
    /** The faults are logged, and the response is sent as it is. */
    LOG,
    /** The faults are logged, and the caller gets a 500. A stream ends before its first bad item. */
    FAIL
}
