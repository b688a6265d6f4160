#include "native/graph/lift.hpp"

#include <algorithm>

namespace vft::native {
namespace {

// How many cells of each stack are values at a label. In an open word, more may lie on the real stack.
struct Shape {
    int data = 0;
    int returns = 0;
};

// A label holds as many cells as every usual way to it brings. A rare way fetches what it lacks.
class ShapeFinder {
public:
    ShapeFinder(const Program& program, const Steps& steps)
        : program_(program), steps_(steps.list), places_(steps.label_places()), shapes_(steps.labels) {}

    std::vector<std::optional<Shape>> find(Shape start) {
        walk(0, start);
        while (!waiting_.empty() || !rare_.empty()) {
            if (waiting_.empty()) {
                const auto [label, shape] = rare_.extract(rare_.begin()).value();
                if (!shapes_[label]) arrive(label, {shape.first, shape.second});
                continue;
            }
            const std::size_t place = waiting_.extract(waiting_.begin()).value();
            walk(place + 1, *shapes_[steps_[place].number]);
        }
        return std::move(shapes_);
    }

private:
    void walk(std::size_t index, Shape shape) {
        for (; index < steps_.size(); ++index) {
            const Step& step = steps_[index];
            const std::optional<Effect> effect =
                step.kind == Step::call ? program_[step.number].effect() : effect_of_step(step);
            if (effect && !effect->returns) return;
            shape.data = effect ? std::max(shape.data - effect->takes, 0) + effect->gives : 0;
            if (step.kind == Step::to_return) ++shape.returns;
            if (step.kind == Step::from_return) --shape.returns;
            if (step.kind == Step::jump && step.is_rare) {
                rare_.emplace(step.number, std::pair(shape.data, shape.returns));
            } else if (step.has_label()) {
                arrive(step.number, shape);
            }
            if (step.kind == Step::loop) shape.returns -= 2;
            if (step.kind == Step::label || !step.falls_through()) return;
        }
    }

    void arrive(int label, Shape shape) {
        if (shapes_[label] && shapes_[label]->data <= shape.data) return;
        shapes_[label] = shape;
        waiting_.insert(places_[label]);
    }

    const Program& program_;
    const std::vector<Step>& steps_;
    std::vector<std::size_t> places_;
    std::vector<std::optional<Shape>> shapes_;
    std::set<std::size_t> waiting_;
    std::set<std::pair<int, std::pair<int, int>>> rare_;
};

class Lifter {
public:
    Lifter(const Program& program, const Definition& word)
        : program_(program),
          word_(word),
          graph_{word.xt, !word.effect()},
          shapes_(ShapeFinder(program, word.steps()).find({word.effect().value_or(Effect{}).takes})),
          label_blocks_(shapes_.size()),
          origin_{word.xt} {}

    Graph lift() {
        current_ = graph_.new_block();
        for (std::size_t label = 0; label < shapes_.size(); ++label) {
            if (shapes_[label]) label_blocks_[label] = block_of_shape(*shapes_[label]);
        }
        if (graph_.is_open) {
            state_.returns = {emit(Op::pop, {}, 1)[0]};
        } else {
            state_.data = receive_cells(word_.effect()->takes, [this](std::size_t count) {
                return block().parameters = new_values(count);
            });
        }
        for (const Step& step : word_.steps().list) {
            origin_ = step.origin;
            if (step.kind == Step::label) {
                start_label(step);
            } else if (current_) {
                lift_step(step);
            }
        }
        return std::move(graph_);
    }

private:
    struct State {
        Values data;
        Values returns;  // an open word's return address comes first
    };

    Block& block() { return graph_.blocks[*current_]; }

    Values new_values(std::size_t count) {
        Values values(count);
        for (Value& value : values) value = graph_.new_value();
        return values;
    }

    Values emit(Op op, Values in, std::size_t results = 0, int number = 0) {
        return block()
            .code.emplace_back(Instruction{op, std::move(in), new_values(results), number, false, origin_})
            .out;
    }

    Value compute(Op op, Value first, Value second) { return emit(op, {first, second}, 1)[0]; }

    void require(std::size_t count) {
        while (state_.data.size() < count) state_.data.insert(state_.data.begin(), emit(Op::pop, {}, 1)[0]);
    }

    // Leaves `count` cells as values, and puts those under them on the real stack.
    void keep_only(std::size_t count) {
        require(count);
        const auto first_kept = state_.data.end() - static_cast<std::ptrdiff_t>(count);
        for (auto cell = state_.data.begin(); cell != first_kept; ++cell) emit(Op::push, {*cell});
        state_.data.erase(state_.data.begin(), first_kept);
    }

    Values take(std::size_t count) {
        require(count);
        Values taken(state_.data.end() - static_cast<std::ptrdiff_t>(count), state_.data.end());
        state_.data.resize(state_.data.size() - count);
        return taken;
    }

    void give(const Values& values) { state_.data.insert(state_.data.end(), values.begin(), values.end()); }

    // Gives the cells that go in registers.
    Values send_cells(Values cells) {
        for (int index = 0; cells.size() > register_arguments; ++index) {
            emit(Op::pass_cell, {cells.front()}, 0, index);
            cells.erase(cells.begin());
        }
        return cells;
    }

    template <typename FromRegisters>
    Values receive_cells(std::size_t count, FromRegisters from_registers) {
        Values cells = from_registers(std::min(count, register_arguments));
        for (int index = 0; cells.size() < count; ++index)
            cells.insert(cells.begin() + index, emit(Op::take_cell, {}, 1, index)[0]);
        return cells;
    }

    int block_of_shape(Shape shape) {
        const int number = graph_.new_block();
        graph_.blocks[number].parameters = new_values(shape.data + shape.returns + (graph_.is_open ? 1 : 0));
        return number;
    }

    void enter(int number, std::size_t data_cells) {
        current_ = number;
        const Values& parameters = block().parameters;
        const auto split = parameters.begin() + static_cast<std::ptrdiff_t>(data_cells);
        state_ = {{parameters.begin(), split}, {split, parameters.end()}};
    }

    Edge edge_to(int number) const {
        Edge edge{number, state_.data};
        edge.arguments.insert(edge.arguments.end(), state_.returns.begin(), state_.returns.end());
        return edge;
    }

    void finish(Block::End end, Op op, Values in, std::vector<Edge> edges = {}) {
        block().end = end;
        block().last = {.op = op, .in = std::move(in), .origin = origin_};
        block().edges = std::move(edges);
        current_.reset();
    }

    void jump_to(int label) {
        keep_only(shapes_[label]->data);
        finish(Block::jump, Op::copy, {}, {edge_to(label_blocks_[label])});
    }

    void start_label(const Step& step) {
        if (current_) jump_to(step.number);
        if (!shapes_[step.number]) return;
        enter(label_blocks_[step.number], shapes_[step.number]->data);
        block().is_rare = step.is_rare;
    }

    // Goes to the label if the comparison holds, and else on in a new block.
    void branch_to(int label, Op comparison, Value first, Value second) {
        const std::size_t data_cells = state_.data.size();
        const Shape shape{static_cast<int>(data_cells),
                          static_cast<int>(state_.returns.size()) - (graph_.is_open ? 1 : 0)};
        const int taken = block_of_shape(shape);
        const int onward = block_of_shape(shape);
        finish(Block::branch, opposite(comparison), {first, second}, {edge_to(onward), edge_to(taken)});
        enter(taken, data_cells);
        jump_to(label);
        enter(onward, data_cells);
    }

    // The loop ends when its index crosses from limit-1 to limit, or back.
    void lift_loop(int label) {
        const Value step = take(1)[0];
        const Value limit = state_.returns.end()[-2];
        const Value before = state_.returns.back();
        const Value after = state_.returns.back() = compute(Op::add, before, step);
        if (step.is(1)) {
            branch_to(label, Op::not_equal, after, limit);
        } else if (step.is(-1)) {
            branch_to(label, Op::not_equal, after, compute(Op::add, limit, step));
        } else if (step.is_constant() && step.signed_number() >= 0) {
            branch_to(label, Op::not_below, compute(Op::subtract, after, limit), step);
        } else if (step.is_constant()) {
            branch_to(label, Op::below, compute(Op::subtract, after, limit), step);
        } else {
            const Value carries = compute(Op::below, compute(Op::subtract, after, limit), step);
            branch_to(label, Op::equal, carries, compute(Op::less, step, Value::constant(0)));
        }
        state_.returns.resize(state_.returns.size() - 2);
    }

    void lift_call(const Definition& callee) {
        const std::optional<Effect>& effect = callee.effect();
        if (!effect) {
            keep_only(0);
            emit(callee.is_compiled() ? Op::call : Op::call_thread, {}, 0, callee.xt);
            return;
        }
        const Values arguments = take(effect->takes);
        if (callee.is_compiled()) {
            const Values in = send_cells(arguments);
            give(receive_cells(effect->gives,
                               [&](std::size_t count) { return emit(Op::call, in, count, callee.xt); }));
        } else {
            for (const Value argument : arguments) emit(Op::push, {argument});
            emit(Op::call_thread, {}, 0, callee.xt);
            Values results(effect->gives);
            for (auto result = results.rbegin(); result != results.rend(); ++result)
                *result = emit(Op::pop, {}, 1)[0];
            give(results);
        }
        if (!effect->returns) finish(Block::never, Op::copy, {});
    }

    void lift_exit() {
        if (!graph_.is_open) return finish(Block::leave, Op::copy, send_cells(state_.data));
        keep_only(0);
        finish(Block::leave, Op::copy, state_.returns);
    }

    void lift_step(const Step& step) {
        Values& data = state_.data;
        Values& returns = state_.returns;
        switch (step.kind) {
            case Step::literal: return give({Value::constant(step.number)});
            case Step::pick: require(step.number + 1); return give({data.end()[-1 - step.number]});
            case Step::roll:
                require(step.number + 1);
                std::rotate(data.end() - 1 - step.number, data.end() - step.number, data.end());
                return;
            case Step::drop: take(1); return;
            case Step::to_return: return returns.push_back(take(1)[0]);
            case Step::from_return: give({returns.back()}); return returns.pop_back();
            case Step::pick_return: return give({returns.end()[-1 - step.number]});
            case Step::operate:
                return give(emit(step.op, take(arity_of(step.op).takes), arity_of(step.op).gives));
            case Step::call: return lift_call(program_[step.number]);
            case Step::jump: return jump_to(step.number);
            case Step::jump_if_zero: return branch_to(step.number, Op::equal, take(1)[0], Value::constant(0));
            case Step::loop: return lift_loop(step.number);
            case Step::exit: return lift_exit();
            case Step::label: return;
        }
    }

    const Program& program_;
    const Definition& word_;
    Graph graph_;
    std::vector<std::optional<Shape>> shapes_;
    std::vector<int> label_blocks_;
    std::optional<int> current_;  // none where the code cannot be reached
    State state_;
    Origin origin_;
};

}  // namespace

Graph lift(const Program& program, const Definition& word) { return Lifter(program, word).lift(); }

}  // namespace vft::native
