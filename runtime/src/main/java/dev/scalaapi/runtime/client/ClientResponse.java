package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;

/** A response as it was received, before it is decoded. */
public final class ClientResponse {
    private final int status;
    private final Headers headers;
    private final Binary body;

    private ClientResponse(int status, Headers headers, Binary body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static ClientResponse of(int status, Headers headers, Binary body) {
        return new ClientResponse(status, headers, body);
    }

    public int status() {
        return status;
    }

    public Headers headers() {
        return headers;
    }

    /**
     * The caller still gets what a hook reads. One that is not {@linkplain Binary#isRepeatable repeatable} is still
     * arriving: each hook can read it once, and the call waits for that.
     */
    public Binary body() {
        return body;
    }

    @Override
    public String toString() {
        return "ClientResponse(" + status + ")";
    }
}
