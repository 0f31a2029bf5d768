package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.contract.ContractCall;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** What generated contract tests call: sends one example request and checks the answer against the spec. */
public final class Contract {
    private final OperationTable table;
    private final String propertyPrefix;
    private final boolean successOnly;

    private Contract(OperationTable table, String propertyPrefix, boolean successOnly) {
        this.table = table;
        this.propertyPrefix = propertyPrefix;
        this.successOnly = successOnly;
    }

    /**
     * The contract of the operations in a generated table.
     *
     * @param propertyPrefix starts the names of the system properties that hold the base URL and the credentials
     * @param successOnly whether a failure that the spec declares breaks the contract too
     */
    public static Contract of(MethodHandles.Lookup lookup, String table, String propertyPrefix, boolean successOnly) {
        return new Contract(OperationTable.find(lookup, table), propertyPrefix, successOnly);
    }

    /** Begins a request for an operation; {@code target} is its escaped path and query. */
    public Request request(String operationName, String target) {
        Operation operation = Objects.requireNonNull(table.operationsByName().get(operationName), operationName);
        return new Request(new ContractCall(table.apiInfo(), operation, target, propertyPrefix), successOnly);
    }

    /** A request that is yet to be sent. */
    public static final class Request {
        private final ContractCall call;
        private final boolean successOnly;

        private Request(ContractCall call, boolean successOnly) {
            this.call = call;
            this.successOnly = successOnly;
        }

        public Request header(String name, String value) {
            call.header(name, value);
            return this;
        }

        /** The text comes in pieces, since the JVM limits the length of a constant. */
        public Request body(String contentType, String... text) {
            call.body(contentType, String.join("", text));
            return this;
        }

        /** Sends the request, and throws an {@link AssertionError} if the answer breaks the contract. */
        public void check() throws IOException, InterruptedException {
            call.check(successOnly);
        }
    }
}
