package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.ApiResponse;
import dev.scalaapi.runtime.client.ApiResponseWithHeaders;
import dev.scalaapi.runtime.client.Pager;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.paging.PagedCall;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.internal.client.response.NoValue;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A call from Java, and the ways to make it. The generated method states the type of what they give. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class JavaCall {
    private final Caller caller;
    private final Operation operation;
    private final Supplier<@Nullable Object[]> arguments;

    JavaCall(Caller caller, Operation operation, Supplier<@Nullable Object[]> arguments) {
        this.caller = caller;
        this.operation = operation;
        this.arguments = arguments;
    }

    public <T extends @Nullable Object> T body() {
        return bodyOf(caller.call(operation, arguments.get()));
    }

    public <T extends @Nullable Object> CompletableFuture<T> bodyAsync() {
        return caller.callAsync(operation, arguments, JavaCall::bodyOf);
    }

    public <R extends ApiResponse<?>> R response() {
        return responseOf(caller.call(operation, arguments.get()));
    }

    public <R extends ApiResponse<?>> CompletableFuture<R> responseAsync() {
        return caller.callAsync(operation, arguments, this::responseOf);
    }

    public <T, B> Pager<T, B> pager() {
        return new Pager<>(new PagedCall(caller, operation, arguments.get()));
    }

    @SuppressWarnings("NullAway") // The type is Void where there is no value.
    private static <T extends @Nullable Object> T bodyOf(CallResult result) {
        Object value = NoValue.orAbandon(result.value());
        JsonCodec<Object> codec = result.codec();
        return value == null || codec == null ? null : Casts.value(codec.toJava(value));
    }

    private <R extends ApiResponse<?>> R responseOf(CallResult result) {
        JsonCodec<Object> model = operation.responseHeaders();
        Headers headers = result.headers();
        Object body = result.value() instanceof NoValue none ? none : bodyOf(result);
        return Casts.value(
                model == null
                        ? new ApiResponse<>(result.status(), headers, body, result.deviations(), result.rawBody())
                        : new ApiResponseWithHeaders<>(
                                result.status(),
                                headers,
                                body,
                                () -> model.toJava(HeaderModels.read(model, headers)),
                                result.deviations(),
                                result.rawBody()));
    }
}
