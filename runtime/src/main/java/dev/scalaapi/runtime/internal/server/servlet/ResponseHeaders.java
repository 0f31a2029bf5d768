package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.Headers;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;

/** Adds our headers to those that filters have set. */
final class ResponseHeaders {
    static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
    private static final String ALLOW_CREDENTIALS = "Access-Control-Allow-Credentials";

    private ResponseHeaders() {}

    /** A browser refuses a response that has either header of CORS twice. Whoever named the origin first decides both. */
    static void add(Headers headers, HttpServletResponse response) {
        Headers own = headers;
        if (headers.contains(ALLOW_ORIGIN) && response.containsHeader(ALLOW_ORIGIN)) {
            for (String name : List.of(ALLOW_ORIGIN, ALLOW_CREDENTIALS)) {
                own = own.removed(name);
                if (response.containsHeader(name)) {
                    response.setHeader(name, response.getHeader(name));
                }
            }
        }
        own.forEach((name, value) -> {
            if (!name.equalsIgnoreCase("Vary") || !response.getHeaders(name).contains(value)) {
                response.addHeader(name, value);
            }
        });
    }
}
