package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.support.Operation;

/** All about the calls of one operation by one client that is known before the first. */
record Plan(
        Operation operation,
        RequestWriter requests,
        Answers answers,
        Keyring.Selection credentials,
        Transport.Limits limits) {}
