package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.support.RouteTable;

/** The operations of one tag, bound to a service. The generated {@code routes} methods make it; do not implement it. */
public interface Routes {
    /** The tag, as the spec has it; {@code webhooks} or {@code callbacks} for a handler of those. */
    String tag();

    /** A copy that is served under this path, in place of the base path, {@code /webhooks} or {@code /callbacks}. */
    default Routes at(String path) {
        return ((RouteTable) this).withPath(path);
    }

    /** A copy whose requests must also pass this check. Their bodies are read whole first, up to {@code maxBodyBytes}. */
    default Routes guardedBy(BodyCheck check) {
        return ((RouteTable) this).withCheck(check);
    }

    /** A copy that answers 200, not 501, to a webhook whose method is not overridden, so that it is not sent again. */
    default Routes ignoringUnhandled() {
        return ((RouteTable) this).withUnhandledIgnored();
    }
}
