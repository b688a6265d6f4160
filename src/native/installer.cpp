#include "native/installer.hpp"

#include <algorithm>

#include "native/compiler.hpp"

namespace vft::native {
namespace {

constexpr int room_above_here = 400;  // for PAD and what programs keep there
constexpr int least_stack_room = 384;

// The free memory that code may take lies between PAD and the stack, or what ALLOCATE has taken under that.
// Most of what is spare is left on the side that can grow.
Address place_code(const LoadedForth& forth, int bytes) {
    constexpr int most_stack_room = 2048;
    const int lowest = forth.system().here() + room_above_here;
    const int spare = forth.end_of_free_memory() - least_stack_room - lowest - bytes;
    return static_cast<Address>(
        lowest + (forth.has_allocator() ? spare / 4 : spare - std::min(spare / 4, most_stack_room)));
}

// What a deferred word or a child of DOES> runs. Their own code fields are left alone.
Address thread_behind(const LoadedForth& forth, Address xt) {
    if (forth.is_users(xt) && forth.kind_of(xt) == WordKind::deferred) xt = forth.cell(forth.body_of(xt));
    return forth.is_users(xt) && forth.kind_of(xt) == WordKind::does_child ? forth.action_of(xt) : xt;
}

class Installer {
public:
    Installer(runner::Inspector& inspector, InstallerOptions wishes, std::shared_ptr<Report> report)
        : inspector_(inspector),
          machine_(inspector.system.machine()),
          wishes_(std::move(wishes)),
          report_(std::move(report)),
          places_(inspector),
          memory_at_start_(note_free_memory(inspector.system)) {
        require_native_kernel(inspector);
        inspector.watch("QUIT", [this] { uninstall(); });
        watch_interpreter();
    }

private:
    // Only the interpreter is watched, so EXECUTE costs the host nothing while a word runs.
    void watch_interpreter() {
        watch_ =
            inspector_.watch("EXECUTE", [this] { meet(inspector_.system.cell(inspector_.system.sp())); });
    }

    // A dialect's own parts also work by EXECUTE, for every word that is read.
    bool is_wanted(Address xt) const {
        const runner::Word* word = inspector_.dictionary.containing(xt);
        const bool is_started =
            inspector_.dictionary.thread_at(inspector_.system.ip()) == &inspector_.require("INTERPRET");
        if (word == nullptr || (!is_started && word->provenance != runner::Provenance::user)) return false;
        if (inspector_.system[language::User::state] != 0 || inspector_.sources.in_library()) return false;
        const std::string file = inspector_.sources.place().file;
        return wishes_.only_texts ? file.starts_with("-e") : !file.empty();
    }

    void meet(Address started) {
        const LoadedForth forth(inspector_, memory_at_start_);
        const Address xt = thread_behind(forth, started);
        if (!forth.is_users(xt) || forth.kind_of(xt) != WordKind::colon) return;
        inspector_.sources.take_new_words();
        if (!is_wanted(xt)) return;
        const int room =
            forth.end_of_free_memory() - least_stack_room - forth.system().here() - room_above_here;
        const Compiled compiled =
            compile(forth, {xt, wishes_.runtime_folder, room,
                            [&forth](int bytes) { return place_code(forth, bytes); }, &places_});
        report_->add(compiled);
        inspector_.watches.remove(std::exchange(watch_, nullptr));
        inspector_.watches.at_return([this] { uninstall(); });
        // With too few cells, the threaded word goes wrong in the way that the user knows.
        const int depth = (inspector_.system.stack_top() - inspector_.system.sp()) / 2 -
                          (forth.kind_of(started) == WordKind::does_child ? 0 : 1);
        if (!compiled.bytes.empty() && compiled.program[xt].effect().value_or(Effect{}).takes <= depth)
            install(compiled);
    }

    void install(const Compiled& compiled) {
        map_ = compiled.map;
        machine_.write(map_->start, compiled.bytes);
        for (const auto& [xt, entry] : map_->entries) {
            const Bytes jump = jump_to(entry);
            code_fields_[xt] = machine_.read(xt, jump.size());
            machine_.write(xt, jump);
        }
        inspector_.system.set_native_code(&*map_);
    }

    void uninstall() {
        if (!watch_) watch_interpreter();
        for (const auto& [xt, bytes] : std::exchange(code_fields_, {})) {
            // The word may have been forgotten, and its memory used again.
            if (machine_.read(xt, bytes.size()) == jump_to(map_->entries.at(xt))) machine_.write(xt, bytes);
        }
        inspector_.system.set_native_code(nullptr);
    }

    runner::Inspector& inspector_;
    machine::Machine& machine_;
    InstallerOptions wishes_;
    std::shared_ptr<Report> report_;
    runner::CellPlaces places_;
    Bytes memory_at_start_;
    runner::Watches::Handle watch_;
    std::optional<runner::NativeCode> map_;
    std::map<Address, Bytes> code_fields_;  // as they were
};

}  // namespace

void compile_while_running(runner::SessionOptions& options, const InstallerOptions& wishes,
                           const std::shared_ptr<Report>& report) {
    options.on_start = [wishes, report](runner::Inspector& inspector) {
        inspector.observers.push_back(std::make_shared<Installer>(inspector, wishes, report));
    };
}

}  // namespace vft::native
