package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/** The peer of the generated server: a Jetty handler that decodes and encodes an order, and validates nothing. */
final class HandWrittenServer extends Handler.Abstract {
    static Server started() throws Exception {
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.setHandler(new HandWrittenServer());
        server.start();
        return server;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        if (!request.getMethod().equals("POST")
                || !Request.getPathInContext(request).startsWith("/orders/")) {
            return false;
        }
        byte[] answer = ScalaHttp.handWrittenEcho(BufferUtil.toArray(Content.Source.asByteBuffer(request)));
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
        response.write(true, ByteBuffer.wrap(answer), callback);
        return true;
    }
}
