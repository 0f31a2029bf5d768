package dev.scalaapi.runtime.internal.contract;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.List;

/** What a contract test demands of the answer to a valid request. */
record ContractRules(Operation operation, boolean successOnly) {
    boolean readsBody(int status, String contentType) {
        return new ResponseRules(operation.responses())
                .body(status, contentType)
                .filter(body -> body.format() == Format.JSON || body.format() == Format.XML)
                .isPresent();
    }

    List<String> faults(int status, String contentType, byte[] bytes) {
        ResponseRules rules = new ResponseRules(operation.responses());
        List<Response> declared = rules.declared(status);
        if (declared.isEmpty()) {
            return rules.isSilentOnSuccess() && status / 100 == 2 ? List.of() : List.of(rules.undeclaredStatus());
        }
        Response first = declared.get(0);
        boolean catchAll = first.status().equals("default");
        boolean success =
                catchAll ? status / 100 == 2 && (first.isSuccess() || rules.isSilentOnSuccess()) : first.isSuccess();
        if (!success && (successOnly || (catchAll && status >= 500))) {
            return List.of("a valid request failed");
        } else if (catchAll && success && !first.isSuccess()) {
            return List.of();
        } else if (rules.mediaTypes(status).isEmpty()
                || operation.method().equals("HEAD")
                || status == 204
                || status == 304) {
            return List.of();
        }
        Response.Body body = rules.body(status, contentType).orElse(null);
        if (body == null) {
            return List.of(rules.undeclaredType(status, contentType));
        }
        return readsBody(status, contentType)
                ? ResponseRules.faultsOf(body, contentType, bytes).stream()
                        .map(Violation::toString)
                        .toList()
                : List.of();
    }
}
