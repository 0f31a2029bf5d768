package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The two ways to make a call, which must behave alike. */
enum Mode {
    BLOCKING,
    ASYNC;

    static final ApiInfo API = ApiInfo.of("Test", "test-agent/1");

    static Caller caller(ApiInfo api, ClientConfig config, Operation... operations) {
        return new Caller(Tables.of(api, operations), config);
    }

    Object call(ClientConfig config, Operation operation, Object... arguments) {
        return call(API, config, operation, arguments);
    }

    Object call(ApiInfo api, ClientConfig config, Operation operation, Object... arguments) {
        Caller caller = caller(api, config, operation);
        if (this == BLOCKING) {
            return caller.call(operation, arguments).value();
        }
        CompletableFuture<Object> future = caller.callAsync(operation, () -> arguments, CallResult::value);
        try {
            return future.join();
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }
}
