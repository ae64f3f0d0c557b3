// Files that other people's solvers wrote, judged as their authors would judge them. They are not part of the project.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boltzmark, ROOT } from '../support/cli.js';

const SAMPLES = process.env.BOLTZMARK_SAMPLES ?? join(ROOT, '..', 'shared', 'samples');
const params = (list: string): string => list.replace(/\S+/g, '--param $&');
const ATHENA = `--case sod ${params('xMin=-0.5 xMax=0.5 diaphragm=0')}`;
const FVM = 'cavity_re100_fvm_u.npy cavity_re100_fvm_v.npy';

/** The command, its exit status, and the headline error (for `order`, the fitted order) to the digits given. */
const COMMANDS: [string, number, string][] = [
  [`judge sod_athenapp.tab ${ATHENA} --param time=0.25`, 0, '2.1410e-3'],
  [`judge sod_athenapp_binary.vtk ${ATHENA}`, 0, '2.141e-3'],
  [
    `judge sod_aither_paraview.csv --case sod ${params('left=1.225,0,101325 right=0.153125,0,10132.5 time=2.4836e-4')}`,
    0,
    '7.5e-3',
  ],
  [
    `judge sod_blastfoam_Centerline_p_rho.xy sod_blastfoam_Centerline_U.xy --case sod ${params('left=1,0,1e6 right=0.125,0,1e5 xMax=100 diaphragm=50 time=0.02')}`,
    0,
    '1.5e-3',
  ],
  [
    `judge poiseuille_lbm_d2q9.csv --case poiseuille ${params('height=48 bottom=0.5 viscosity=0.1 acceleration=1e-6')}`,
    0,
    '4.872e-4',
  ],
  [`judge couette_decay_fortran.dat --case couette-decay ${params('viscosity=1 wallSpeed=1')}`, 0, '4.3e-4'],
  ['judge cavity_re100_openlb.vti --case lid-cavity', 0, '6.3e-3'],
  ['judge cavity_re100_openlb.vti --case lid-cavity --tolerance 0.0065', 0, '6.3e-3'],
  ['judge cavity_re100_tecplot_field.plt --case lid-cavity', 1, '7.17e-2'],
  ['judge cavity_re100_tecplot_two_zones.plt --case lid-cavity --zone 1 --columns y=1-Y', 1, '7.17e-2'],
  [`judge ${FVM} --case lid-cavity`, 1, '1.3e-1'],
  ['judge cavity_re1000_cans.txt --case lid-cavity --param reynolds=1000 --columns y=1,ux=2', 0, '2.3e-2'],
  [
    'judge taylor_green_re1600_incompact3d.dat --case taylor-green-3d --columns t=1,energy=2,dissipation=3,enstrophy=5',
    0,
    '1.7e-3',
  ],
  ['order convergence_pyro_taylor_green.txt --columns n=1,error=2 --expect 2', 1, '1.146e+0'],
  ['order convergence_pyro_advection.txt --columns error=2 --expect 2', 0, '1.8e+0'],
  ['order convergence_athenapp_sod.dat --columns error=d', 0, '8.8e-1'],
];

test.each(COMMANDS)('%s', async (command, status, figure) => {
  const outcome = await boltzmark(`${command} --json -`, { cwd: SAMPLES });
  expect([outcome.status, outcome.stderr]).toEqual([status, '']);
  const [{ runs, headline, convergence }] = JSON.parse(outcome.stdout).results;
  const value = command.startsWith('order') ? convergence.error.fit : runs[0].metrics[headline];
  expect(value.toExponential(figure.indexOf('e') - 2)).toBe(figure);
});

test.each([
  ['judge cavity_re100_tecplot_two_zones.plt --case lid-cavity', '--zone'],
  ['judge cavity_re1000_cans.txt --case lid-cavity', '--columns'],
  ['judge sod_athenapp.tab --case sod', 'x runs from -0.498047'],
  ['order convergence_pyro_advection.txt --columns error=aerr', 'columns 2 and 4'],
])('%s is refused', async (command, advice) => {
  expect(await boltzmark(command, { cwd: SAMPLES })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test('no sample is left out', () => {
  const judged = COMMANDS.flatMap(([command]) => command.split(' '));
  expect(readdirSync(SAMPLES).filter((name) => !judged.includes(name))).toEqual(['README.md']);
});
