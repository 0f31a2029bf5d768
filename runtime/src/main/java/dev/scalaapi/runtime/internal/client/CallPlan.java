package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.CredentialSelector;
import dev.scalaapi.runtime.internal.client.request.RequestWriter;
import dev.scalaapi.runtime.internal.client.response.ResponseReader;
import dev.scalaapi.runtime.support.ApiInfo;
import java.util.function.UnaryOperator;

/** What a client works out once for an operation, and uses for each call of it. */
record CallPlan(
        ApiInfo api,
        RequestWriter writer,
        UnaryOperator<RequestWriter.Draft> typeCheck,
        ResponseReader.Expected expected,
        CredentialSelector.Selection credentials,
        Transport.Limits limits) {}
