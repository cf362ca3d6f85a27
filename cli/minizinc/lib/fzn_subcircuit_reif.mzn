% MiniZinc's own version of this file refuses the call. With none, it reifies the body of
% fzn_subcircuit.
