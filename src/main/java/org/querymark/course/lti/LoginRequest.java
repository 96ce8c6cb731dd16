package org.querymark.course.lti;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;

/** A platform's wish to begin a launch. Anyone can send one. What it left out is empty. */
public record LoginRequest(String issuer, String clientId, String deployment, String loginHint, String messageHint) {
    public static LoginRequest of(UnaryOperator<String> parameters) {
        return new LoginRequest(
                Input.required("The parameter iss", parameters.apply("iss"), Input.PROSE),
                parameters.apply("client_id"),
                // Canvas has long used the second name.
                StringUtils.defaultIfEmpty(parameters.apply("lti_deployment_id"), parameters.apply("deployment_id")),
                parameters.apply("login_hint"),
                parameters.apply("lti_message_hint"));
    }

    /** The parameters with which the same request can be made again. */
    public Map<String, String> parameters() {
        return Map.of(
                "iss", issuer,
                "client_id", clientId,
                "lti_deployment_id", deployment,
                "login_hint", loginHint,
                "lti_message_hint", messageHint);
    }
}
