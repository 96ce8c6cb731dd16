package org.querymark.web.lms;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.lms.Platform;
import org.querymark.course.lms.Platforms;
import org.querymark.course.lti.Tool;
import org.querymark.course.remote.Sites;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** The administration of learning platforms. */
@Named
@ViewScoped
public class PlatformsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Platforms platforms;

    private final Tool tool = new Tool(URI.create(Address.absolute("/")));
    private List<Platform> all = List.of();
    private Platforms.KeyInUse key;
    private @Nullable URI invitation;
    private @Nullable Platform edited;
    private PlatformForm form = new PlatformForm();

    @PostConstruct
    void load() {
        all = platforms.list();
        key = platforms.key();
    }

    public void invite() {
        invitation = tool.registration(platforms.invite());
    }

    public void add() {
        edited = null;
        form = new PlatformForm();
    }

    public void edit(Platform platform) {
        edited = platform;
        form = PlatformForm.of(platform);
    }

    public void save() {
        if (edited == null) {
            platforms.add(form.registration());
        } else {
            platforms.update(edited.getId(), edited.getVersion(), form.registration(), form.isDisabled());
        }
        done("The platform is saved.");
    }

    public void acceptDeployment(Platform platform) {
        String deployment = Objects.requireNonNull(platform.getRefusedDeployment());
        platforms.update(
                platform.getId(),
                platform.getVersion(),
                platform.getRegistration().withDeployment(deployment),
                platform.isDisabled());
        done("Launches from that deployment are taken from now on.");
    }

    public void remove(Platform platform) {
        platforms.remove(platform.getId(), platform.getVersion());
        done(platform.getName() + " is removed.");
    }

    public void rotateKey() {
        platforms.rotateKey();
        done("The new key is in use. Platforms fetch it by themselves.");
    }

    private void done(String notice) {
        Notices.done(notice);
        load();
    }

    /** Whether a platform on another machine could use the addresses that are shown. */
    public boolean isReachable() {
        return tool.site().getScheme().equals("https") && !Sites.isLoopback(tool.site());
    }

    public Tool getTool() {
        return tool;
    }

    public List<Platform> getAll() {
        return all;
    }

    public Platforms.KeyInUse getKey() {
        return key;
    }

    public @Nullable URI getInvitation() {
        return invitation;
    }

    public @Nullable Platform getEdited() {
        return edited;
    }

    public PlatformForm getForm() {
        return form;
    }
}
