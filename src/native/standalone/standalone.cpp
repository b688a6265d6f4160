#include "native/standalone/standalone.hpp"

#include <fmt/core.h>

#include "assembler/assembler.hpp"
#include "native/standalone/reach.hpp"

namespace vft::native {
namespace {

using language::User;

constexpr int least_free_bytes = 1024;  // for PAD, the stack, and what seals a whole system
constexpr int user_area_bytes = 80;
constexpr int bye_entry = 0x36;  // a dot command's loader calls this at the end
constexpr int piece_header_bytes = 4;
constexpr unsigned zeros_bit = 0x8000;
constexpr int shortest_zero_run = 2 * piece_header_bytes + 1;

using Symbols = std::vector<std::pair<std::string, std::int32_t>>;

assembler::Result assemble_part(const fs::path& source, Symbols symbols) {
    assembler::Result result =
        assembler::assemble({.inputs = {{source}}, .symbols = std::move(symbols), .z80n = true});
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);
    return result;
}

// In the form that unpack.asm reads. A gap that is shorter than a header is not worth leaving out.
Bytes pack_pieces(ByteView memory, const std::bitset<0x10000>& is_needed) {
    const auto zeros_at = [&](int address) {
        int end = address;
        while (end < 0x10000 && end - address < 0x7FFF && is_needed[end] && memory[end] == 0) ++end;
        return end - address;
    };
    Bytes pieces;
    for (int start = 0; start < 0x10000; ++start) {
        if (!is_needed[start]) continue;
        const bool is_zeros = zeros_at(start) >= shortest_zero_run;
        int end = start + (is_zeros ? zeros_at(start) : 1);
        for (int next = end;
             !is_zeros && next < 0x10000 && next - end <= piece_header_bytes && next - start < 0x7FFF;
             ++next) {
            if (zeros_at(next) >= shortest_zero_run) break;
            if (is_needed[next]) end = next + 1;
        }
        append_word(pieces, (end - start) | (is_zeros ? zeros_bit : 0));
        append_word(pieces, start);
        if (!is_zeros) append(pieces, memory.subspan(start, end - start));
        start = end - 1;
    }
    append_word(pieces, 0);
    return pieces;
}

class SmallProgramMaker {
public:
    SmallProgramMaker(const Compiled& compiled, Reach reach, const fs::path& runtime_folder)
        : compiled_(compiled),
          forth_(compiled.program.forth),
          system_(forth_.system()),
          reach_(std::move(reach)),
          runtime_folder_(runtime_folder),
          memory_(system_.machine().read(0, 0x10000)) {}

    SmallProgram make(Address main) {
        for (int address = language::heap_window; address <= 0xFFFF; ++address)
            memory_[address] = forth_.byte(address);
        clear_leftovers();
        lay(compiled_.map.start, compiled_.bytes);
        for (const auto& [xt, entry] : compiled_.map.entries) {
            if (reach_.words.contains(xt)) lay(xt, jump_to(entry));
        }
        const auto start = static_cast<Address>(system_.here() + compiled_.bytes.size());
        const auto end = static_cast<Address>(start + lay_start(start, main));
        lay_user_variables(end);
        return {with_unpacker(start), reaches("FAR") || reaches(">FAR"), system_.stack_top() - end};
    }

private:
    bool reaches(std::string_view word) const { return reach_.words.contains(forth_.kernel_xt(word)); }

    void lay(Address address, ByteView bytes) {
        for (const std::uint8_t byte : bytes) {
            memory_[address] = byte;
            reach_.bytes.set(address++);
        }
    }

    void clear_leftovers() {
        for (int address = system_[language::Origin::kernel_end]; address < system_.here(); ++address) {
            if (forth_.is_leftover(address)) memory_[address] = 0;
        }
    }

    std::size_t lay_start(Address start, Address main) {
        const assembler::Result part = assemble_part(
            runtime_folder_ / "app.asm", {{"START", start},
                                          {"STACK_TOP", system_.stack_top()},
                                          {"RETURN_TOP", system_.return_top()},
                                          {"NEXT_WORD", forth_.next_routine()},
                                          {"PRINTS_ON_NEXT", forth_.has_z80n() && reaches("(EMITC)")},
                                          {"MAIN", main},
                                          {"CAN_FAIL", reaches("ERROR") || reaches("ABORT")}});
        lay(start, part.raw);
        for (const std::string_view word : endings) {
            const char* const label = word == "ERROR" ? "error" : word == "ABORT" ? "abort" : "end";
            if (reaches(word))
                lay(forth_.kernel_xt(word), jump_to(static_cast<Address>(*part.symbol(label))));
        }
        lay(system_.origin(), jump_to(start));  // for a second run
        return part.raw.size();
    }

    void lay_user_variables(Address here) {
        const Address users = system_.user_area();
        lay(users, system_.machine().read(users, user_area_bytes));
        for (const User idle : {User::blk, User::source_id})
            put_word(memory_, users + static_cast<int>(idle), 0);
        put_word(memory_, users + static_cast<int>(User::dp), here);
    }

    // The origin table stays where it is, as a dot command's loader writes to it.
    Bytes with_unpacker(Address start) {
        const Address origin = system_.origin();
        const auto lift = static_cast<Address>(origin + bye_entry + 1);
        for (int address = origin + 3; address < lift; ++address) reach_.bytes.reset(address);
        const Bytes pieces = pack_pieces(memory_, reach_.bytes);
        const assembler::Result part = assemble_part(
            runtime_folder_ / "unpack.asm",
            {{"LIFT", lift},
             {"HEAP_PAGE", forth_.dictionary().has_heap_headers() ? language::first_heap_page : 0},
             {"TOP", system_[language::Origin::limit]},
             {"PIECE_BYTES", static_cast<int>(pieces.size())},
             {"START", start}});
        Bytes program(memory_.begin() + origin, memory_.begin() + origin + bye_entry);
        std::ranges::copy(jump_to(lift), program.begin());
        program.push_back(z80::find_instruction(z80::Mnemonic::ret)->opcode);
        append(program, part.raw);
        std::ranges::copy(pieces, program.begin() + (*part.symbol("pieces") - origin));
        return program;
    }

    const Compiled& compiled_;
    const LoadedForth& forth_;
    const runner::ForthSystem& system_;
    Reach reach_;
    const fs::path& runtime_folder_;
    Bytes memory_;
};

}  // namespace

AppCompiler::AppCompiler(runner::Inspector& inspector, fs::path runtime_folder)
    : inspector_(inspector),
      runtime_folder_(std::move(runtime_folder)),
      places_(inspector),
      memory_at_start_(note_free_memory(inspector.system)) {
    require_native_kernel(inspector);
}

std::optional<SmallProgram> AppCompiler::compile_app(Address main, Report& report) {
    const LoadedForth forth(inspector_, memory_at_start_);
    const runner::ForthSystem& system = inspector_.system;
    const Address here = system.here();
    const Compiled compiled =
        compile(forth, {main, runtime_folder_, forth.end_of_free_memory() - here - least_free_bytes,
                        [here](int) { return here; }, &places_});
    report.add(compiled);

    const Reach reach = find_reach(compiled, main);
    if (!reach.needs_system && !forth.has_allocator())
        return SmallProgramMaker(compiled, reach, runtime_folder_).make(main);

    report.add_remark(fmt::format("the program holds the whole Forth, since it can reach '{}'",
                                  reach.needs_system ? forth.name_of(*reach.needs_system) : "ALLOCATE"));
    machine::Machine& machine = system.machine();
    machine.write(here, compiled.bytes);
    machine.poke_word(system.user_area() + static_cast<int>(User::dp), here + compiled.bytes.size());
    for (const auto& [xt, entry] : compiled.map.entries) machine.write(xt, jump_to(entry));
    return std::nullopt;
}

}  // namespace vft::native
