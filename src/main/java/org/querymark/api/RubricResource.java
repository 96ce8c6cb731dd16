package org.querymark.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.rubric.RubricChange;
import org.querymark.course.rubric.RubricEffect;
import org.querymark.course.rubric.RubricSheet;
import org.querymark.course.rubric.RubricSheets;
import org.querymark.course.rubric.Rubrics;
import org.querymark.course.rubric.SuggestedAssumptions;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;

/** The rubric of an assignment or, with {@code question}, of one of its questions. */
@Path("assignments/{assignment}/rubric")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RubricResource {
    /** What is left out stays as it is, and null takes a setting back. Only a node tells the two apart. */
    record ChangeRequest(
            @Nullable JsonNode marking,
            @Nullable JsonNode roundTo,
            @Nullable Map<String, @Nullable BigDecimal> deductions) {
        Rubric appliedTo(Rubric rubric) {
            Rubric changed = rubric;
            if (marking != null) {
                changed = changed.withPolicy(
                        marking.isNull()
                                ? null
                                : Policy.ofKey(marking.asText())
                                        .orElseThrow(
                                                () -> new BadRequestException("`marking` must be rubric or edits.")));
            }
            if (roundTo != null) {
                if (!roundTo.isNull() && !(roundTo.isNumber() && Double.isFinite(roundTo.doubleValue()))) {
                    throw new BadRequestException("`roundTo` must be a number.");
                }
                changed = changed.withRoundTo(roundTo.isNull() ? null : roundTo.decimalValue());
            }
            if (deductions != null) {
                for (Map.Entry<String, @Nullable BigDecimal> each : deductions.entrySet()) {
                    changed = changed.withDeduction(each.getKey(), each.getValue());
                }
            }
            return changed;
        }
    }

    record EffectJson(boolean applied, int waiting, List<RubricEffect.Move> moves, long overridden) {}

    record AssumeRequest(@Nullable List<RubricJson.@Nullable AssumptionJson> assumptions) {}

    @Inject
    private RubricSheets sheets;

    @Inject
    private Rubrics rubrics;

    @Inject
    private SuggestedAssumptions suggestions;

    @GET
    public RubricJson get(@PathParam("assignment") long id, @Context UriInfo address) {
        return RubricJson.of(sheet(id, new Parameters(address, "question")));
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    public EffectJson change(@PathParam("assignment") long id, @Context UriInfo address, ChangeRequest request) {
        Parameters parameters = new Parameters(address, "question", "dryRun");
        boolean dryRun = parameters.flag("dryRun");
        RubricChange change = RubricChange.of(sheet(id, parameters), request::appliedTo);
        RubricEffect effect = dryRun ? rubrics.preview(change) : rubrics.apply(change);
        return new EffectJson(!dryRun && effect.waiting() == 0, effect.waiting(), effect.moves(), effect.overridden());
    }

    @POST
    @Path("assumptions")
    @Consumes(MediaType.APPLICATION_JSON)
    public RubricJson assume(@PathParam("assignment") long id, AssumeRequest request) {
        List<RubricJson.@Nullable AssumptionJson> given = request.assumptions();
        if (given == null || given.contains(null)) {
            throw new BadRequestException("The field `assumptions` must be a list of objects.");
        }
        suggestions.adopt(
                id,
                given.stream()
                        .map(each -> Objects.requireNonNull(each).assumption())
                        .toList());
        return RubricJson.of(sheets.ofAssignment(id));
    }

    private RubricSheet sheet(long assignmentId, Parameters parameters) {
        long questionId = parameters.number("question", 0, 0, Long.MAX_VALUE);
        RubricSheet sheet = questionId == 0 ? sheets.ofAssignment(assignmentId) : sheets.ofQuestion(questionId);
        if (sheet.assignmentId() != assignmentId) {
            throw RefusedException.notFound();
        }
        return sheet;
    }
}
