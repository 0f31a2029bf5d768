package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.client.Caller;

/** The base of the generated Java clients. It has no methods, so that an operation can have any name. */
public abstract class ClientFacade {
    protected final JavaClient client;

    protected ClientFacade(JavaClient client) {
        this.client = client;
    }

    static Caller callerOf(ClientFacade facade) {
        return facade.client.caller();
    }
}
