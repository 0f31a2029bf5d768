package dev.scalaapi.runtime;

import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;

/** Stands in for the generated tables of operations. */
public final class Tables {
    private Tables() {}

    public static OperationTable of(ApiInfo api, Operation... operations) {
        return new OperationTable(api, "test") {
            @Override
            protected Operation[] declaredOperations() {
                return operations;
            }
        };
    }
}
