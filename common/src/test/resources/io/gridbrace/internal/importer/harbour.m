function mpc = harbour
%HARBOUR  A made-up feeder: loads in kVA, impedances in ohms at 10 kV.
%   1 - 2 - 3 - 4 ... 6 - 7, with a transformer from 3 to 5.
mpc.version = '2';
mpc.baseMVA = 10;
%{
mpc.baseMVA = 99;
%}
% bus type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin
mpc.bus = [
  1  3  0      0  0  0  1  1  0  10        1  1    1;
  2  1  500    0  0  0  1  1  0  10        1  1.1  0.9;
  3  2  250*2  0  0  0  1  1  0  sqrt(100) 1  1.1  0.9
  4  1  -100   0  0  0  1  1  0  10        1  1.1  0.9;
  5  1  200    0  0  0  1  1  0  4         1  1.1  0.9;
  6  1  300    0  0  0  1  1  0  10        1  1.1  0.9;
  7  3  0      0  0  0  1  1  0  10        1  1    1;
];
mpc.gen = [
  1  0  0  10   -10  1  100  1  10    0;
  7  0  0  10   -10  1  100  1  10    0;
  3  0  0  0.1  0    1  100  1  0.25  0;
  2  0  0  1    0    1  100  0  1     0;
];
mpc.branch = [
  1  2  0.1   0.1   0  0  0  0  0  0  1;
  2  3  0.42  0.56  0  5  0  0  0  0  1;
  3  4  0.2   0.1   0  0  0  0  0  0  1;
  5  3  0.1   2     0  0  0  0  1  0  1;
  7  6  0.3   0.2   0  0  0  0  0  0  1;
  4  6  1     1     0  0  0  0  0  0  0;
];
[PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
    VA, BASE_KV] = idx_bus;
define_constants;
ohms = mpc.bus(1, BASE_KV)^2 / mpc.baseMVA;
mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / ohms;
factor = 0.8;
mpc.bus(:, QD) = mpc.bus(:, PD) * sin(acos(factor)) / 1e3;
mpc.bus(:, PD) = mpc.bus(:, PD) * factor / 1e3;
