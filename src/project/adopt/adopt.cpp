#include "project/adopt/adopt.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/files/file_set.hpp"
#include "base/text/text.hpp"
#include "project/adopt/draft_target.hpp"
#include "project/init.hpp"
#include "runner/boot/loader.hpp"

namespace vft::project {
namespace {

class Adopter {
public:
    explicit Adopter(const fs::path& folder)
        : tree_(folder), kernels_(find_assembly_kernels(tree_)), starters_(find_starters(tree_)) {}

    Adoption run() {
        for (const Starter& starter : starters_) {
            if (!adopted_formats_.contains(starter.format) && adopt_system(starter))
                adopted_formats_.insert(starter.format);
        }
        if (targets_.empty()) throw nothing_to_adopt();
        adopt_dot_command();
        if (const std::optional<fs::path> source = find_forth_kernel(tree_, first_kernel_)) {
            DraftTarget forth(tree_, "forth", false);
            forth.self_compile(*source, targets_.front());
            targets_.push_back(std::move(forth));
        }
        for (const AssemblyKernel& kernel : kernels_) {
            if (used_.contains(&kernel)) continue;
            tree_.remark(
                Remark::Kind::left_out,
                fmt::format("{}, another kernel, of {} words at ${:04X}", tree_.name_of(kernel.source),
                            kernel.image.headers.size(), kernel.image.layout.origin));
        }
        std::vector<fs::path> written = write();
        return {tree_.remarks(), std::move(written)};
    }

private:
    Error nothing_to_adopt() const {
        Diagnostic none{Severity::error,
                        {path_to_utf8(tree_.root())},
                        "there is no vForth here: no BASIC loader, cartridge or disk starts a kernel that "
                        "lies beside it or that a source saves"};
        for (const AssemblyKernel& kernel : kernels_)
            none.note({path_to_utf8(kernel.source)}, "this makes a kernel, but nothing loads it");
        for (const Remark& remark : tree_.remarks()) none.note({}, "left out: " + remark.text);
        return Error(ExitStatus::fault, {none});
    }

    // Of several that save a file of the right name, the one whose bytes lie beside the loader.
    const AssemblyKernel* kernel_for(const Starter& starter) const {
        const AssemblyKernel* best = nullptr;
        for (const AssemblyKernel& kernel : kernels_) {
            const bool suits_medium =
                starter.kernel && starter.kernel->layout == kernel.image.layout && !kernel.z80n;
            if (!starter.loads(kernel.code) && !suits_medium) continue;
            const std::optional<fs::path> saved =
                kernel.code.empty() ? std::nullopt : find_file(starter.path.parent_path(), kernel.code);
            if (saved && read_file(*saved) == kernel.file) return &kernel;
            if (best == nullptr || (starter.loads(kernel.code) && !starter.loads(best->code))) best = &kernel;
        }
        return best;
    }

    std::optional<language::KernelImage> take_ready_kernel(const Starter& starter,
                                                           DraftTarget& target) const {
        std::vector<fs::path> files{fs::path()};
        for (const std::string& name : starter.names) {
            const std::optional<fs::path> file =
                name.empty() ? std::nullopt : find_file(starter.path.parent_path(), name);
            if (file && fs::is_regular_file(*file) && lies_under(*file, tree_.root())) files.push_back(*file);
        }
        const auto content = [](const fs::path& file) { return file.empty() ? Bytes() : read_file(file); };
        for (const fs::path& code : files) {
            for (const fs::path& heap : files) {
                std::optional<language::KernelImage> image =
                    language::read_kernel_image(content(code), content(heap));
                if (!image) continue;
                target.take_ready(code, heap);
                return image;
            }
        }
        return std::nullopt;
    }

    bool adopt_system(const Starter& starter) {
        DraftTarget target(tree_, format_names[static_cast<std::size_t>(starter.format)], targets_.empty());
        std::optional<language::KernelImage> image;
        if (const AssemblyKernel* kernel = kernel_for(starter)) {
            used_.insert(kernel);
            target.assemble(*kernel);
            image = kernel->image;
        } else if (image = take_ready_kernel(starter, target); !image) {
            return false;
        }
        std::vector<fs::path> not_shipped;
        for (const AssemblyKernel& kernel : kernels_) not_shipped.push_back(kernel.source);
        for (const Starter& other : starters_) {
            if (other.is_medium() || runner::is_kernel_loader(other.path)) not_shipped.push_back(other.path);
        }
        target.start_by(starter, not_shipped);
        if (starter.kernel) target.copy_settings(*starter.kernel, *image);
        if (targets_.empty()) first_kernel_ = *image;
        targets_.push_back(std::move(target));
        return true;
    }

    void adopt_dot_command() {
        const auto kernel = std::find_if(kernels_.begin(), kernels_.end(), [](const AssemblyKernel& one) {
            return one.image.layout.origin == language::lowest_origin;
        });
        const auto system = std::find_if(targets_.begin(), targets_.end(),
                                         [](const DraftTarget& one) { return one.name() == "next"; });
        if (kernel == kernels_.end() || system == targets_.end()) return;
        used_.insert(&*kernel);
        DraftTarget dot(tree_, "dot", false);
        dot.be_dot_command_of(*system);
        dot.assemble(*kernel);
        targets_.push_back(std::move(dot));
    }

    std::vector<fs::path> write() {
        std::vector<fs::path> written;
        FileSet files;
        for (const DraftTarget& target : targets_) {
            require_absent(target.file());
            files.add(written.emplace_back(target.file().lexically_normal()), as_bytes(target.text()));
        }
        for (const auto& [name, text] : project_furniture()) {
            const fs::path file = (tree_.root() / name).lexically_normal();
            if (!fs::exists(fs::symlink_status(file))) {
                files.add(written.emplace_back(file), as_bytes(text));
            } else if (name == ".gitignore") {
                tree_.remark(Remark::Kind::left_out,
                             fmt::format(".gitignore, since you have one; add to it {}",
                                         fmt::join(split_words(text), " ")));
            }
        }
        files.commit();
        return written;
    }

    SourceTree tree_;
    std::vector<AssemblyKernel> kernels_;
    std::vector<Starter> starters_;
    std::vector<DraftTarget> targets_;
    language::KernelImage first_kernel_;
    std::set<Format> adopted_formats_;
    std::set<const AssemblyKernel*> used_;
};

}  // namespace

Adoption adopt_tree(const fs::path& folder) {
    if (std::error_code ignored; !fs::is_directory(folder, ignored))
        throw Error(ExitStatus::usage, Location{path_to_utf8(folder)}, "there is no such folder");
    require_no_project(folder);
    return Adopter(folder).run();
}

}  // namespace vft::project
