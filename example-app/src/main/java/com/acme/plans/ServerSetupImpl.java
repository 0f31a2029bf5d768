package com.acme.plans;

import com.acme.plans.javadsl.model.Fault;
import dev.scalaapi.runtime.server.Access;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.ServerSetup;

/** The spec declares a security scheme, so the server does not start without this. */
public final class ServerSetupImpl implements ServerSetup {
    static final String DEMO_KEY = "demo-key";

    @Override
    public void configure(ApiServer.Builder server) {
        server.authenticator(
                "apiKey",
                (key, context) -> key.secretEquals(DEMO_KEY) ? Access.granted("demo") : Access.unauthorized());
        server.onRefusal(refusal -> Reply.of(
                refusal.status(), Fault.builder().message(refusal.detail()).build()));
    }
}
