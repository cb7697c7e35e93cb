package org.boardwright.core.git;

import java.util.Optional;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.UserConfig;

/** Who commits. A part that git does not know is empty. */
public record Author(String name, String email) {
    public Author {
        name = name.strip();
        email = email.strip();
    }

    /** JGit would make up a name and an address from the login and the host. */
    static Author of(Repository repository) {
        UserConfig user = repository.getConfig().get(UserConfig.KEY);
        return new Author(
                user.isAuthorNameImplicit() ? "" : user.getAuthorName(),
                user.isAuthorEmailImplicit() ? "" : user.getAuthorEmail());
    }

    public boolean isComplete() {
        return !name.isEmpty() && !email.isEmpty();
    }

    /** What is wrong with it as it was typed. */
    public Optional<String> objection() {
        if (!name.matches("[^<>\\p{Cc}]+")) {
            return Optional.of("Type your name" + (name.isEmpty() ? "" : ", without < and >")
                    + ". Git writes it into each commit.");
        }
        return email.matches("[^<>@\\s]+@[^<>@\\s]+")
                ? Optional.empty()
                : Optional.of("Type your e-mail address, such as name@example.com. Git writes it into each commit.");
    }

    public String words() {
        return name + " <" + email + ">";
    }
}
