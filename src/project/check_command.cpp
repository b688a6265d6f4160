#include "project/check_command.hpp"

#include <set>

#include "native/check/checker.hpp"
#include "project/incremental/ready_image.hpp"
#include "project/library/library_trial.hpp"
#include "runner/session.hpp"

namespace vft::project {
namespace {

// A file may start its program as it loads. The words that it has defined by then are checked.
constexpr std::uint64_t longest_checked_load = 1'000'000'000;

// Follows one boot after another, and keeps each word's finding once.
class Findings {
public:
    using Filter = std::function<bool(const runner::Word&)>;

    explicit Findings(Filter is_wanted) : is_wanted_(std::move(is_wanted)) {}

    void follow(runner::Inspector& inspector) {
        checker_ = std::make_shared<native::Checker>(inspector);
        inspector.observers.push_back(checker_);
    }

    void check_new_words() {
        const auto is_new = [this](const runner::Word& word) {
            return is_wanted_(word) && seen_.emplace(word.where.file, word.where.line, word.name).second;
        };
        for (Diagnostic& fault : checker_->check(is_new)) faults_.push_back(std::move(fault));
    }

    std::vector<Diagnostic> take() { return std::move(faults_); }

private:
    Filter is_wanted_;
    std::shared_ptr<native::Checker> checker_;
    std::set<std::tuple<std::string, int, std::string>> seen_;
    std::vector<Diagnostic> faults_;
};

}  // namespace

std::vector<Diagnostic> check_files(const runner::Image& image, const std::vector<runner::Input>& files,
                                    runner::SessionOptions options) {
    Findings findings([](const runner::Word& word) { return word.provenance == runner::Provenance::user; });
    const std::vector<SourceFile> sources = runner::load_inputs(files, image);
    options.folders = runner::visible_folders(files);
    options.write_to_scratch();
    options.max_tstates = longest_checked_load;
    options.on_start = [&findings](runner::Inspector& inspector) { findings.follow(inspector); };
    runner::Session session(image, std::move(options));
    std::vector<Diagnostic> errors;
    for (const SourceFile& source : sources) {
        bool can_go_on = false;
        try {
            can_go_on = !session.include(source).ends_session();
        } catch (const Error& error) {
            if (error.status() != ExitStatus::machine) errors.push_back(error.diagnostics().front());
            can_go_on = error.status() == ExitStatus::machine && session.recover();
        }
        findings.check_new_words();
        if (!can_go_on) break;
    }
    std::vector<Diagnostic> faults = findings.take();
    faults.insert(faults.end(), errors.begin(), errors.end());
    return faults;
}

std::vector<Diagnostic> check_libraries(const runner::Image& image, const Library& library,
                                        const fs::path& root) {
    const bool is_home = !is_users_source(root / "targets");
    Findings findings([is_home](const runner::Word& word) {
        return is_home || word.provenance == runner::Provenance::user;
    });
    const TrialResult trial =
        try_projects_libraries(image, library, root,
                               {[&findings](runner::Inspector& inspector) { findings.follow(inspector); },
                                [&findings] { findings.check_new_words(); }});
    std::vector<Diagnostic> faults = findings.take();
    faults.insert(faults.end(), trial.faults.begin(), trial.faults.end());
    return faults;
}

std::vector<Diagnostic> check_project(const std::optional<std::string>& target) {
    const FoundTarget found = find_target(target);
    if (found.place != FoundTarget::Place::at_hand)
        throw Error(ExitStatus::usage, "there is no project here; name the files to check");
    Recipe recipe(found.manifest);
    return check_libraries(ready_image(found).open(), recipe.library(), found.project.root());
}

}  // namespace vft::project
