package dev.scalaapi.runtime.support;

import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations of one tag. The generated Scala object {@code p.internal.<Tag>Operations} extends it. */
public abstract class OperationTable {
    private final ApiInfo api;
    private final String tag;
    private volatile @Nullable Map<String, Operation> byName;

    protected OperationTable(ApiInfo api, String tag) {
        this.api = api;
        this.tag = tag;
    }

    /** For the Java facades: the table that is the Scala object with this name. */
    public static OperationTable find(MethodHandles.Lookup lookup, String objectName) {
        return (OperationTable) ScalaSide.object(lookup, objectName);
    }

    /** The operations, in declared order. */
    protected abstract Operation[] declaredOperations();

    public final ApiInfo apiInfo() {
        return api;
    }

    public final String tagName() {
        return tag;
    }

    public final boolean hasWebhooks() {
        return operationsByName().values().stream().anyMatch(Operation::isWebhook);
    }

    /** By {@link Operation#name}, in declared order. */
    public final Map<String, Operation> operationsByName() {
        Map<String, Operation> known = byName;
        if (known == null) {
            Map<String, Operation> all = new LinkedHashMap<>();
            for (Operation operation : declaredOperations()) {
                all.put(operation.name(), operation);
            }
            known = Collections.unmodifiableMap(all);
            byName = known;
        }
        return known;
    }
}
