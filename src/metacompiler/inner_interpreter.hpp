// Runs the target's threaded code on the host, from the very cells that were compiled for the target.
#pragma once

#include "metacompiler/fuser.hpp"
#include "metacompiler/stack.hpp"

namespace vft::metacompiler {

class InnerInterpreter {
public:
    // `forth` is only handed to the primitives.
    InnerInterpreter(Interpreter& forth, Target& target, const Dictionary& dictionary, Fuser& fuser,
                     Stack& stack, Stack& returns, Steps& steps)
        : forth_(forth),
          target_(target),
          dictionary_(dictionary),
          fuser_(fuser),
          stack_(stack),
          returns_(returns),
          steps_(steps) {}

    // These run a word to its end.
    void execute(Cell xt);
    void run_primitive(const Primitive& primitive);

    // For the primitives, which act on the thread that is being run.
    Cell ip = 0;  // 0 when there is none
    Cell inline_cell();
    void branch_if(bool taken);
    void enter(Cell xt);

private:
    void finish_thread(Cell outer);
    void enter_defined(Cell xt);

    Interpreter& forth_;
    Target& target_;
    const Dictionary& dictionary_;
    Fuser& fuser_;
    Stack& stack_;
    Stack& returns_;
    Steps& steps_;
    int nesting_ = 0;
};

}  // namespace vft::metacompiler
