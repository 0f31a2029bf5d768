package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.Middleware;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestContext;
import io.micrometer.common.KeyValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** Does for a service what Spring MVC does for a controller. */
final class SpringMiddleware {
    private static final boolean HAS_SECURITY = ClassUtils.isPresent(
            "org.springframework.security.access.AccessDeniedException", SpringMiddleware.class.getClassLoader());

    private SpringMiddleware() {}

    /** Else the metrics and traces of all operations would have the URI "UNKNOWN". */
    static CompletionStage<Reply> nameObservation(RequestContext context, Middleware.Next next) {
        Object observation = context.attribute(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE)
                .orElse(null);
        if (observation instanceof ServerRequestObservationContext request) {
            request.setPathPattern(context.pathTemplate());
            request.addHighCardinalityKeyValue(KeyValue.of("operation.id", context.operationId()));
        }
        return next.proceed();
    }

    static CompletionStage<Reply> translateExceptions(RequestContext context, Middleware.Next next) {
        return next.proceed().exceptionally(failure -> replyTo(unwrap(failure), context));
    }

    private static Throwable unwrap(Throwable failure) {
        boolean isWrapper = failure instanceof CompletionException || failure instanceof ExecutionException;
        return isWrapper && failure.getCause() != null ? unwrap(failure.getCause()) : failure;
    }

    private static Reply replyTo(Throwable failure, RequestContext context) {
        ResponseStatus marked = AnnotatedElementUtils.findMergedAnnotation(failure.getClass(), ResponseStatus.class);
        if (failure instanceof ErrorResponse error) {
            Reply reply = Reply.problem(
                    error.getStatusCode().value(),
                    Objects.requireNonNullElse(error.getBody().getDetail(), ""));
            for (Map.Entry<String, List<String>> header : error.getHeaders().headerSet()) {
                for (String value : header.getValue()) {
                    reply = reply.withHeader(header.getKey(), value);
                }
            }
            return reply;
        } else if (marked != null) {
            return Reply.problem(marked.code().value(), marked.reason());
        }
        Reply refusal = HAS_SECURITY ? SecurityRefusals.replyTo(failure) : null;
        if (refusal != null) {
            context.setAttribute(SecurityRefusals.ATTRIBUTE, failure);
            return refusal;
        }
        throw new CompletionException(failure);
    }
}
