package org.querymark.web.account;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.querymark.course.account.ApiToken;
import org.querymark.course.account.OwnAccount;
import org.querymark.web.Notices;

/** Personal tokens for the REST API. */
@Named
@ViewScoped
public class TokensPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private OwnAccount own;

    private List<ApiToken> tokens = List.of();
    private String name = "";
    private String secret = "";

    @PostConstruct
    void load() {
        tokens = own.tokens();
    }

    public void create() {
        secret = own.createToken(name);
        name = "";
        load();
    }

    public void revoke(ApiToken token) {
        own.revokeToken(token.getId());
        secret = "";
        Notices.done("The token is revoked.");
        load();
    }

    public List<ApiToken> getTokens() {
        return tokens;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getSecret() {
        return secret;
    }
}
