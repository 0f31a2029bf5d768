package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.CredentialSelector;
import dev.scalaapi.runtime.internal.client.request.RequestWriter;
import dev.scalaapi.runtime.internal.client.response.DeclaredResponses;
import dev.scalaapi.runtime.internal.client.response.ResponseReader;
import dev.scalaapi.runtime.internal.client.settings.DeviationPolicy;
import dev.scalaapi.runtime.support.Operation;

/** All about the calls of one operation by one client that is known before the first. */
record CallPlan(
        Operation operation,
        RequestWriter requests,
        DeclaredResponses answers,
        DeviationPolicy tolerance,
        CredentialSelector.Selection credentials,
        Transport.Limits limits) {
    ResponseReader.Expected expected() {
        return new ResponseReader.Expected(operation, answers, tolerance, limits.maxResponseBytes());
    }
}
