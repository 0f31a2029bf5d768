package dev.scalaapi.runtime.server;

import java.util.List;
import java.util.Locale;

/** Why a request failed, for the hook that {@code onRefusal} on the builder takes. Do not implement it. */
public interface Refusal {
    int status();

    /** The name of the status, such as "Bad Request". */
    String title();

    /** A sentence for the caller. It never tells what a handler threw. */
    String detail();

    /** What is wrong with the arguments, up to 1,000 faults. Empty unless it is a 400 for those. */
    List<Fault> faults();

    /** Its {@code operationId} is "-" if the request has no operation, as for a 404 or 405. */
    RequestContext context();

    /** What is sent without a hook: {@code application/problem+json}. Return it to leave the refusal as it is. */
    Reply reply();

    /** Where in a request an argument is. */
    enum Place {
        PATH,
        QUERY,
        HEADER,
        COOKIE,
        /** A field of a form, or a part of a multipart body. */
        FORM,
        /** The whole body. */
        BODY,
        /** The whole query. */
        QUERYSTRING,
        /** A header of a part. Its name is that of the part, a slash, and that of the header. */
        PART_HEADER
    }

    /**
     * What is wrong with one argument.
     *
     * @param name of the parameter or field; empty for the body
     * @param path within the argument's value, such as {@code $} or {@code $.items[2].name}
     */
    record Fault(Place in, String name, String path, String message) {
        /** As in {@code query limit: must be at most 100}. */
        @Override
        public String toString() {
            return in.name().toLowerCase(Locale.ROOT) + " " + (in == Place.BODY ? path : name + path.substring(1))
                    + ": " + message;
        }
    }
}
