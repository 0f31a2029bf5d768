package dev.scalaapi.runtime.internal.server.jetty;

import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.server.engine.Route;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Hands Jetty's requests to an API. */
public final class JettyHandler extends Handler.Abstract {
    /** Jetty refuses these to protect servers of files. Values may hold them, and routing refuses what is ambiguous. */
    public static final UriCompliance URI_COMPLIANCE = UriCompliance.DEFAULT.with(
            "scalaapi",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
            UriCompliance.Violation.AMBIGUOUS_PATH_SEGMENT,
            UriCompliance.Violation.AMBIGUOUS_PATH_PARAMETER,
            UriCompliance.Violation.AMBIGUOUS_EMPTY_SEGMENT,
            UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS,
            UriCompliance.Violation.ILLEGAL_PATH_CHARACTERS);

    private final ApiHandler api;
    private final boolean isMounted;

    private JettyHandler(ApiHandler api, boolean isMounted) {
        this.api = api;
        this.isMounted = isMounted;
    }

    public static Handler alone(ApiHandler api) {
        return new JettyHandler(api, false);
    }

    /** It leaves unknown paths to the next handler, and closes the API when it stops. */
    public static Handler mounted(ApiHandler api) {
        return new JettyHandler(api, true);
    }

    /** Answers the requests that Jetty itself refuses. */
    public static Request.Handler refusing(ApiHandler api) {
        return (request, response, callback) -> {
            int status = response.getStatus();
            JettyRequest sent = new JettyRequest(request);
            new JettyResponse(sent, response, callback)
                    .send(() -> api.refuse(sent, status, HttpStatus.getMessage(status)));
            return true;
        };
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        JettyRequest sent = new JettyRequest(request);
        Route route = api.route(sent);
        if (isMounted && route.match() == Route.Match.NONE) {
            return false;
        }
        // Jetty asks only when no read or write is waiting. So a slow handler is not cut, and a slow caller is.
        request.addIdleTimeoutListener(timeout -> false);
        new JettyResponse(sent, response, callback).send(route::answer);
        return true;
    }

    @Override
    protected void doStop() throws Exception {
        super.doStop();
        if (isMounted) {
            api.close();
        }
    }
}
