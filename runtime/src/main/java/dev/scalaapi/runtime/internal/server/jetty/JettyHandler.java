package dev.scalaapi.runtime.internal.server.jetty;

import dev.scalaapi.runtime.internal.server.Dispatcher;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Hands Jetty's requests to a dispatcher. */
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

    private final Dispatcher dispatcher;
    private final boolean isMounted;
    private final Runnable onStop;

    private JettyHandler(Dispatcher dispatcher, boolean isMounted, Runnable onStop) {
        this.dispatcher = dispatcher;
        this.isMounted = isMounted;
        this.onStop = onStop;
    }

    static Handler alone(Dispatcher dispatcher) {
        return new JettyHandler(dispatcher, false, () -> {});
    }

    public static Handler mounted(ServerSettings settings) {
        return new JettyHandler(new Dispatcher(settings), true, settings::runShutdownHooks);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        return dispatcher.dispatch(
                new JettyExchange(request, response, callback, isMounted), status -> isMounted && status == 404);
    }

    @Override
    protected void doStop() throws Exception {
        super.doStop();
        onStop.run();
    }
}
