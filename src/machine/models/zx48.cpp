#include "machine/models/zx48.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "machine/firmware/rom48.hpp"
#include "media/containers/tap.hpp"

namespace vft::machine {
namespace {

class TapeRom final : public Rom48 {
public:
    TapeRom(RunLoop& loop, const Options& options, ByteView tape, std::string_view name)
        : Rom48(loop, options), name_(name), entries_(media::Tape(tape, name_).entries()) {}

    void start() {
        const auto holds = [this](media::FileType type) {
            return std::any_of(entries_.begin(), entries_.end(),
                               [&](const media::Entry& entry) { return entry.file.type == type; });
        };
        if (holds(media::FileType::basic)) return start_program(next_file(media::FileType::basic, ""));
        if (!holds(media::FileType::code)) refuse("the tape holds neither a program nor code");
        const media::File first = next_file(media::FileType::code, "");
        start_code(first.address, first.data);
        for (; position_ < entries_.size(); ++position_) {
            const media::File& file = entries_[position_].file;
            if (file.type == media::FileType::code) write(file.address, file.data);
        }
    }

private:
    bool perform_statement(Basic& basic, std::uint8_t keyword) override {
        if (keyword != token::load) return Rom48::perform_statement(basic, keyword);
        const std::string wanted = basic.text();
        basic.load([&](media::FileType type) { return next_file(type, wanted); });
        return true;
    }

    media::File next_file(media::FileType type, std::string_view wanted) {
        while (position_ < entries_.size()) {
            const media::Entry& entry = entries_[position_++];
            if (entry.file.type != type ||
                (!wanted.empty() && media::padded_name(wanted) != media::padded_name(entry.file.name)))
                continue;
            if (!entry.faults.empty())
                refuse(fmt::format("'{}' does not load: {}", media::shown_name(entry.file.name),
                                   entry.faults[0].problem));
            media::File file = entry.file;
            if (type == media::FileType::basic) file.name = name_;
            return file;
        }
        refuse(fmt::format("the tape ends before the {} file that its loader wants", media::type_name(type)));
    }

    [[noreturn]] void refuse(std::string problem) const {
        throw Error(ExitStatus::fault, Location{name_}, std::move(problem));
    }

    std::string name_;
    std::vector<media::Entry> entries_;
    std::size_t position_ = 0;
};

class Zx48 final : public Machine {
public:
    explicit Zx48(const Options& options) : Machine(std::make_unique<Hardware>(Model::zx48, options)) {}
    using Machine::install, Machine::loop;
};

}  // namespace

std::unique_ptr<Machine> make_zx48(const Options& options) {
    auto machine = std::make_unique<Zx48>(options);
    machine->install(std::make_unique<Rom48>(machine->loop(), options));
    return machine;
}

std::unique_ptr<Machine> start_tape(const Options& options, ByteView tape, std::string_view name) {
    auto machine = std::make_unique<Zx48>(options);
    machine->install(std::make_unique<TapeRom>(machine->loop(), options, tape, name)).start();
    return machine;
}

}  // namespace vft::machine
