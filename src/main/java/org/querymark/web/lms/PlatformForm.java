package org.querymark.web.lms;

import java.io.Serializable;
import java.net.URI;
import java.util.stream.Collectors;
import org.querymark.course.lms.Platform;
import org.querymark.course.lti.Registration;

/** The fields of a platform's registration. */
public class PlatformForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private String name = "";
    private String issuer = "";
    private String clientId = "";
    private String deployments = "";
    private String loginEndpoint = "";
    private String tokenEndpoint = "";
    private String keySet = "";
    private String otherSites = "";
    private boolean disabled;

    static PlatformForm of(Platform platform) {
        Registration registration = platform.getRegistration();
        PlatformForm form = new PlatformForm();
        form.name = registration.name();
        form.issuer = registration.issuer();
        form.clientId = registration.clientId();
        form.deployments = String.join(" ", registration.deployments());
        form.loginEndpoint = registration.loginEndpoint().toString();
        form.tokenEndpoint = registration.tokenEndpoint().toString();
        form.keySet = registration.keySet().toString();
        form.otherSites = registration.otherSites().stream().map(URI::toString).collect(Collectors.joining(" "));
        form.disabled = platform.isDisabled();
        return form;
    }

    Registration registration() {
        return Registration.typed(
                name, issuer, clientId, deployments, loginEndpoint, tokenEndpoint, keySet, otherSites);
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getIssuer() {
        return issuer;
    }

    public void setIssuer(String issuer) {
        this.issuer = issuer;
    }

    public String getClientId() {
        return clientId;
    }

    public void setClientId(String clientId) {
        this.clientId = clientId;
    }

    public String getDeployments() {
        return deployments;
    }

    public void setDeployments(String deployments) {
        this.deployments = deployments;
    }

    public String getLoginEndpoint() {
        return loginEndpoint;
    }

    public void setLoginEndpoint(String loginEndpoint) {
        this.loginEndpoint = loginEndpoint;
    }

    public String getTokenEndpoint() {
        return tokenEndpoint;
    }

    public void setTokenEndpoint(String tokenEndpoint) {
        this.tokenEndpoint = tokenEndpoint;
    }

    public String getKeySet() {
        return keySet;
    }

    public void setKeySet(String keySet) {
        this.keySet = keySet;
    }

    public String getOtherSites() {
        return otherSites;
    }

    public void setOtherSites(String otherSites) {
        this.otherSites = otherSites;
    }

    public boolean isDisabled() {
        return disabled;
    }

    public void setDisabled(boolean disabled) {
        this.disabled = disabled;
    }
}
