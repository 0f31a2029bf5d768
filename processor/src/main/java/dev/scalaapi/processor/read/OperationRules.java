package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.read.MethodPlan.Result;
import dev.scalaapi.processor.read.OfferGroups.Group;
import java.util.List;

/** The steps at which an older edition derives what it offers from what the reader has. The defaults are the newest. */
public interface OperationRules {
    OperationRules NEWEST = new OperationRules() {};

    default List<Group> groups(OfferGroups grouping, List<Offer> leads, List<Offer> others) {
        return grouping.group(leads, others);
    }

    default List<MethodPlan> methods(List<Group> bodies, List<Result> results) {
        return MethodPlan.allOf(bodies, results);
    }

    default RequestBody body(RequestBody newest) {
        return newest;
    }
}
