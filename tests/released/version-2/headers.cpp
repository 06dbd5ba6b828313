// Every installed header of version 2, and the names that it declared. A later release has to
// compile this as it stands.

// clang-format off
// NOLINTBEGIN
#include "bytecode/assembler.hpp"
namespace bytecode_assembler {
  using funarg::Assembler; }
#include "bytecode/chunk.hpp"
namespace bytecode_chunk {
  using funarg::Address, funarg::Slot, funarg::Chunk; }
#include "bytecode/commentary.hpp"
namespace bytecode_commentary {
  using funarg::stack_value_text, funarg::narrate, funarg::walker_action; }
#include "bytecode/compiler.hpp"
namespace bytecode_compiler {
  using funarg::compile, funarg::Globals; }
#include "bytecode/disassembly.hpp"
namespace bytecode_disassembly {
  using funarg::operand_text, funarg::instruction_text, funarg::chunk_title, funarg::disassemble;
  }
#include "bytecode/execute.hpp"
namespace bytecode_execute {
  using funarg::execute; }
#include "bytecode/fused_processor.hpp"
namespace bytecode_fused_processor {
  using funarg::FusedProcessor; }
#include "bytecode/fusion.hpp"
namespace bytecode_fusion {
  using funarg::fuse; }
#include "bytecode/machine.hpp"
namespace bytecode_machine {
  using funarg::Machine; }
#include "bytecode/opcodes.hpp"
namespace bytecode_opcodes {
  using funarg::Operand, funarg::Opcode, funarg::without_final_underscore,
  funarg::opcodes, funarg::opcode_of, funarg::Instruction, funarg::if_less, funarg::jumps; }
#include "bytecode/processor.hpp"
namespace bytecode_processor {
  using funarg::Processor; }
#include "bytecode/registers/emitter.hpp"
namespace bytecode_registers_emitter {
  using funarg::registers::Draft, funarg::registers::Emitter; }
#include "bytecode/registers/flow.hpp"
namespace bytecode_registers_flow {
  using funarg::registers::Flow; }
#include "bytecode/registers/function.hpp"
namespace bytecode_registers_function {
  using funarg::registers::Closure; }
#include "bytecode/registers/instruction.hpp"
namespace bytecode_registers_instruction {
  using funarg::registers::op_for, funarg::registers::shortcut_of,
  funarg::registers::Location, funarg::registers::Role, funarg::registers::common_modes,
  funarg::registers::modes, funarg::registers::Instruction, funarg::registers::Keeps,
  funarg::registers::Code; }
#include "bytecode/registers/listing.hpp"
namespace bytecode_registers_listing {
  using funarg::registers::instruction_texts; }
#include "bytecode/registers/machine.hpp"
namespace bytecode_registers_machine {
  using funarg::registers::Machine; }
#include "bytecode/registers/processor.hpp"
namespace bytecode_registers_processor {
  using funarg::registers::Operands, funarg::registers::Processor; }
#include "bytecode/registers/slow_paths.hpp"
namespace bytecode_registers_slow_paths {
  using funarg::registers::call_in_full, funarg::registers::call_on_two,
  funarg::registers::make_closure, funarg::registers::pair_of, funarg::registers::in_reverse,
  funarg::registers::choose_arm, funarg::registers::fail_as_unbound,
  funarg::registers::fail_as_no_list; }
#include "bytecode/registers/translation.hpp"
namespace bytecode_registers_translation {
  using funarg::registers::Knowledge, funarg::registers::translate,
  funarg::registers::compile_for_speed; }
#include "bytecode/stack.hpp"
namespace bytecode_stack {
  using funarg::Stack; }
#include "bytecode/stack_snapshot.hpp"
namespace bytecode_stack_snapshot {
  using funarg::take_snapshot, funarg::follow_calls; }
#include "bytecode/toplevel.hpp"
namespace bytecode_toplevel {
  using funarg::Toplevel; }
#include "bytecode/upvalue.hpp"
namespace bytecode_upvalue {
  using funarg::undefined_marker, funarg::undefined, funarg::is_undefined, funarg::Upvalue,
  funarg::make_global, funarg::CompiledFunction; }
#include "rewriting/context.hpp"
namespace rewriting_context {
  using funarg::InOperand, funarg::InBlock, funarg::InLanding, funarg::InNormalForm,
  funarg::NeededParts, funarg::InStore, funarg::Layer, funarg::Context; }
#include "rewriting/demand.hpp"
namespace rewriting_demand {
  using funarg::NeededParts, funarg::demand_of, funarg::exposed_for, funarg::is_lazy_constructor;
  }
#include "rewriting/every_order.hpp"
#include "rewriting/first_order/ari.hpp"
namespace rewriting_first_order_ari {
  using funarg::trs::read_system, funarg::trs::read_term, funarg::trs::split_off_term; }
#include "rewriting/first_order/critical_pairs.hpp"
namespace rewriting_first_order_critical_pairs {
  using funarg::trs::CriticalPair, funarg::trs::CriticalPairs, funarg::trs::find_critical_pairs; }
#include "rewriting/first_order/normalise.hpp"
namespace rewriting_first_order_normalise {
  using funarg::trs::strategy_named, funarg::trs::normalise, funarg::trs::as_program; }
#include "rewriting/first_order/reducts.hpp"
namespace rewriting_first_order_reducts {
  using funarg::trs::StepVisitor, funarg::trs::for_each_step, funarg::trs::reduction_graph; }
#include "rewriting/first_order/rule_system.hpp"
namespace rewriting_first_order_rule_system {
  using funarg::trs::RewriteRule, funarg::trs::RuleSystem, funarg::trs::without_bars,
  funarg::trs::Matcher; }
#include "rewriting/first_order/stepper.hpp"
namespace rewriting_first_order_stepper {
  using funarg::trs::Strategy, funarg::trs::Stepper; }
#include "rewriting/first_order/tree.hpp"
namespace rewriting_first_order_tree {
  using funarg::trs::RewriteRule, funarg::trs::Symbol, funarg::trs::Tree, funarg::trs::equal,
  funarg::trs::text_of; }
#include "rewriting/first_order/unifier.hpp"
namespace rewriting_first_order_unifier {
  using funarg::trs::Unifier; }
#include "rewriting/graphs/beta_graph.hpp"
namespace rewriting_graphs_beta_graph {
  using funarg::beta_graph; }
#include "rewriting/graphs/every_order.hpp"
namespace rewriting_graphs_every_order {
  using funarg::reduce_in_every_order; }
#include "rewriting/graphs/straight_stretches.hpp"
namespace rewriting_graphs_straight_stretches {
  using funarg::fold_straight_stretches; }
#include "rewriting/loop_detector.hpp"
namespace rewriting_loop_detector {
  using funarg::LoopDetector, funarg::LoopWatch; }
#include "rewriting/loop_errors.hpp"
namespace rewriting_loop_errors {
  using funarg::in_a_loop, funarg::term_came_round, funarg::same_term_again; }
#include "rewriting/loop_watch.hpp"
#include "rewriting/order.hpp"
namespace rewriting_order {
  using funarg::Order, funarg::is_by_name; }
#include "rewriting/plug.hpp"
#include "rewriting/reach.hpp"
namespace rewriting_reach {
  using funarg::Reach; }
#include "rewriting/reducer.hpp"
namespace rewriting_reducer {
  using funarg::Reducer; }
#include "rewriting/renaming.hpp"
#include "rewriting/rewriter.hpp"
namespace rewriting_rewriter {
  using funarg::RewriteListeners, funarg::rewrite, funarg::refuse_ordered_forms; }
#include "rewriting/store.hpp"
namespace rewriting_store {
  using funarg::Store; }
#include "rewriting/store_display.hpp"
#include "rewriting/substitution.hpp"
namespace rewriting_substitution {
  using funarg::Substitution; }
#include "rewriting/trace_room.hpp"
#include "rewriting/tracer.hpp"
#include "rewriting/traces/plug.hpp"
namespace rewriting_traces_plug {
  using funarg::plug, funarg::plug_thunks, funarg::layers_in_program, funarg::path_to_hole,
  funarg::thunk_around_hole; }
#include "rewriting/traces/renaming.hpp"
namespace rewriting_traces_renaming {
  using funarg::text_up_to_renaming, funarg::Renamer; }
#include "rewriting/traces/store_display.hpp"
namespace rewriting_traces_store_display {
  using funarg::StoreDisplay; }
#include "rewriting/traces/trace_room.hpp"
namespace rewriting_traces_trace_room {
  using funarg::TraceRoom; }
#include "rewriting/traces/tracer.hpp"
namespace rewriting_traces_tracer {
  using funarg::Tracer; }
#include "rewriting/values.hpp"
namespace rewriting_values {
  using funarg::TermFunction, funarg::Delayed, funarg::is_value, funarg::with_identity,
  funarg::to_value, funarg::to_term, funarg::call_that_makes, funarg::builtin_call; }
#include "runtime/backtrace.hpp"
namespace runtime_backtrace {
  using funarg::CallSite, funarg::after_tail_call, funarg::Backtrace, funarg::fold_calls; }
#include "runtime/builtins/library.hpp"
namespace runtime_builtins_library {
  using funarg::library_text; }
#include "runtime/builtins/scheme/library.hpp"
namespace runtime_builtins_scheme_library {
  using funarg::scheme::library_text; }
#include "runtime/builtins/scheme/tables.hpp"
namespace runtime_builtins_scheme_tables {
  using funarg::scheme::In, funarg::scheme::Primitives, funarg::scheme::number_primitives,
  funarg::scheme::list_primitives, funarg::scheme::text_primitives,
  funarg::scheme::output_primitives, funarg::scheme::record_primitives,
  funarg::scheme::check_primitives, funarg::scheme::htdp_primitives, funarg::scheme::count_value,
  funarg::scheme::size_at, funarg::scheme::characters_of, funarg::scheme::formatted,
  funarg::scheme::record_operation; }
#include "runtime/builtins/vocabulary.hpp"
namespace runtime_builtins_vocabulary {
  using funarg::standard_vocabulary, funarg::predefined_names; }
#include "runtime/constants.hpp"
namespace runtime_constants {
  using funarg::ValueConstant, funarg::value_of, funarg::make_constant; }
#include "runtime/decision_outline.hpp"
#include "runtime/decision_tree.hpp"
#include "runtime/deep_copy.hpp"
namespace runtime_deep_copy {
  using funarg::Copies, funarg::deep_copy, funarg::shallow_copy, funarg::is_inside; }
#include "runtime/equality.hpp"
namespace runtime_equality {
  using funarg::VectorsBy, funarg::equal, funarg::equivalent, funarg::equal_atoms,
  funarg::atom_before, funarg::fits; }
#include "runtime/failures.hpp"
namespace runtime_failures {
  using funarg::unbound_variable, funarg::assigned_builtin, funarg::cannot_assign,
  funarg::not_a_function, funarg::wrong_arity, funarg::not_a_list, funarg::no_match; }
#include "runtime/folding.hpp"
#include "runtime/heap.hpp"
namespace runtime_heap {
  using funarg::Object, funarg::Heap, funarg::SingleValue; }
#include "runtime/integers.hpp"
namespace runtime_integers {
  using funarg::integers::add, funarg::integers::subtract, funarg::integers::multiply,
  funarg::integers::quotient, funarg::integers::remainder, funarg::integers::power,
  funarg::integers::gcd, funarg::integers::floor_root, funarg::integers::exact_root,
  funarg::integers::compare, funarg::integers::is_odd, funarg::integers::to_real,
  funarg::integers::ratio, funarg::integers::from_real, funarg::integers::parse,
  funarg::integers::to_text, funarg::integers::bit_length, funarg::integers::low_bits; }
#include "runtime/library.hpp"
#include "runtime/limits.hpp"
namespace runtime_limits {
  using funarg::Limits, funarg::usual_max_depth, funarg::Budget; }
#include "runtime/number_text.hpp"
namespace runtime_number_text {
  using funarg::real_text, funarg::number_text, funarg::brief_number_text,
  funarg::htdp_number_text, funarg::parse_number; }
#include "runtime/numbers.hpp"
namespace runtime_numbers {
  using funarg::numbers::is_equal, funarg::numbers::add, funarg::numbers::subtract,
  funarg::numbers::multiply, funarg::numbers::divide, funarg::numbers::power,
  funarg::numbers::compare, funarg::numbers::sign, funarg::numbers::to_real,
  funarg::numbers::Scaled, funarg::numbers::to_scaled_real, funarg::numbers::ratio,
  funarg::numbers::numerator, funarg::numbers::denominator, funarg::numbers::to_exact,
  funarg::numbers::check_divisor; }
#include "runtime/objects.hpp"
namespace runtime_objects {
  using funarg::is_plain_data, funarg::String, funarg::make_string, funarg::Fraction,
  funarg::mutable_objects_made, funarg::is_list, funarg::Pair, funarg::reaches_end_of_list,
  funarg::cons, funarg::make_list, funarg::reversed, funarg::Vector, funarg::mutable_id,
  funarg::Function, funarg::Cell; }
#include "runtime/outcome.hpp"
namespace runtime_outcome {
  using funarg::CheckResult, funarg::Outcome; }
#include "runtime/passes/decision_outline.hpp"
namespace runtime_passes_decision_outline {
  using funarg::Branch, funarg::branches_of, funarg::place_text, funarg::outline; }
#include "runtime/passes/decision_tree.hpp"
namespace runtime_passes_decision_tree {
  using funarg::DecisionTree; }
#include "runtime/passes/folding.hpp"
namespace runtime_passes_folding {
  using funarg::fold_constants; }
#include "runtime/passes/pattern_demands.hpp"
namespace runtime_passes_pattern_demands {
  using funarg::Place, funarg::whole_subject, funarg::Demand, funarg::PatternDemands; }
#include "runtime/pattern_demands.hpp"
#include "runtime/primitive.hpp"
namespace runtime_primitive {
  using funarg::Output, funarg::discard_output, funarg::Arguments, funarg::any_number,
  funarg::Primitive, funarg::pure, funarg::constructor, funarg::container, funarg::changed_part,
  funarg::fail_arity, funarg::call_primitive, funarg::is_apply, funarg::spread_arguments,
  funarg::rest_argument, funarg::fitted_operands, funarg::reserve_items, funarg::join_strings,
  funarg::number_primitives, funarg::list_primitives, funarg::other_primitives; }
#include "runtime/records/call_stack.hpp"
namespace runtime_records_call_stack {
  using funarg::as_given, funarg::CallStack; }
#include "runtime/records/derivation.hpp"
namespace runtime_records_derivation {
  using funarg::Derivation; }
#include "runtime/records/identities.hpp"
namespace runtime_records_identities {
  using funarg::Identities; }
#include "runtime/records/nesting.hpp"
namespace runtime_records_nesting {
  using funarg::Nesting; }
#include "runtime/records/pending_work.hpp"
namespace runtime_records_pending_work {
  using funarg::KnownValues, funarg::pending_work; }
#include "runtime/records/snapshot_builder.hpp"
namespace runtime_records_snapshot_builder {
  using funarg::SnapshotOptions, funarg::SnapshotBuilder, funarg::Scene; }
#include "runtime/records/step_filter.hpp"
namespace runtime_records_step_filter {
  using funarg::StepFilter; }
#include "runtime/records/trace.hpp"
namespace runtime_records_trace {
  using funarg::Rule, funarg::spelling, funarg::rule_names, funarg::Renaming, funarg::UserRule,
  funarg::TraceLine, funarg::subterm_at, funarg::redex_span, funarg::rule_label,
  funarg::ReductionGraph, funarg::TraceSink; }
#include "runtime/records/verdict.hpp"
namespace runtime_records_verdict {
  using funarg::Verdict, funarg::spelling, funarg::sign_of; }
#include "runtime/records/walk.hpp"
namespace runtime_records_walk {
  using funarg::Action, funarg::spelling, funarg::is_observable, funarg::FrameNumber,
  funarg::frame_name, funarg::WalkLine, funarg::Snapshot, funarg::is_sighting; }
#include "runtime/run_state.hpp"
namespace runtime_run_state {
  using funarg::RunState; }
#include "runtime/scene.hpp"
#include "runtime/scheme_text.hpp"
namespace runtime_scheme_text {
  using funarg::SchemeStyle, funarg::scheme_text, funarg::is_text_of_no_value; }
#include "runtime/shortcuts.hpp"
namespace runtime_shortcuts {
  using funarg::arity_of, funarg::gives_boolean, funarg::Field, funarg::calculate,
  funarg::item_of, funarg::try_vector_set, funarg::Shortcuts, funarg::AsValue,
  funarg::by_shortcut; }
#include "runtime/trace.hpp"
#include "runtime/value.hpp"
namespace runtime_value {
  using funarg::Primitive, funarg::Value, funarg::Values, funarg::make_value; }
#include "runtime/value_text.hpp"
namespace runtime_value_text {
  using funarg::written, funarg::displayed, funarg::written_as_data,
  funarg::written_as_expression, funarg::brief; }
#include "runtime/walk.hpp"
#include "strategies/call_by_ref.hpp"
namespace strategies_call_by_ref {
  using funarg::CallByRef; }
#include "strategies/calls_copy.hpp"
namespace strategies_calls_copy {
  using funarg::CallsCopy; }
#include "strategies/captures.hpp"
namespace strategies_captures {
  using funarg::Captures; }
#include "strategies/captures_by_ref.hpp"
namespace strategies_captures_by_ref {
  using funarg::CapturesByRef; }
#include "strategies/clone_on_read.hpp"
namespace strategies_clone_on_read {
  using funarg::CloneOnRead; }
#include "strategies/deep_closure.hpp"
namespace strategies_deep_closure {
  using funarg::DeepClosure; }
#include "strategies/def_by_ref.hpp"
namespace strategies_def_by_ref {
  using funarg::DefByRef; }
#include "strategies/defs_copy.hpp"
namespace strategies_defs_copy {
  using funarg::DefsCopy; }
#include "strategies/environment.hpp"
namespace strategies_environment {
  using funarg::HasCaptureType, funarg::EntersBlocks, funarg::EntersCalls, funarg::ExitsBlocks,
  funarg::Defines, funarg::LooksUp, funarg::Assigns, funarg::CapturesForFunctions,
  funarg::Environment, funarg::ShowsFrames, funarg::ShowsCaptures, funarg::AllowsTailCalls,
  funarg::BeginsDefinitions, funarg::BeginsAssignments, funarg::GivesReferences,
  funarg::DefinesFromVariables, funarg::ChoosesItems, funarg::HearsOfStores,
  funarg::HearsOfFunctionValues, funarg::default_max_depth_of, funarg::value_at, funarg::store_at;
  }
#include "strategies/flat.hpp"
namespace strategies_flat {
  using funarg::Flat; }
#include "strategies/frame.hpp"
namespace strategies_frame {
  using funarg::FrameRef, funarg::Frame, funarg::make_frame; }
#include "strategies/frame_stack.hpp"
namespace strategies_frame_stack {
  using funarg::FrameStack; }
#include "strategies/frames.hpp"
namespace strategies_frames {
  using funarg::Frames; }
#include "strategies/functions_not_values.hpp"
namespace strategies_functions_not_values {
  using funarg::FunctionsNotValues; }
#include "strategies/isolated.hpp"
namespace strategies_isolated {
  using funarg::IsolatedFunctions; }
#include "strategies/key.hpp"
namespace strategies_key {
  using funarg::Key; }
#include "strategies/locations.hpp"
namespace strategies_locations {
  using funarg::Locations; }
#include "strategies/machinery/table.hpp"
namespace strategies_machinery_table {
  using funarg::Frame, funarg::FrameId, funarg::no_frame, funarg::FrameObserver,
  funarg::machinery::Table, funarg::FrameWatcher; }
#include "strategies/nested_defs.hpp"
namespace strategies_nested_defs {
  using funarg::NestedDefs; }
#include "strategies/no_cycles.hpp"
namespace strategies_no_cycles {
  using funarg::NoCycles; }
#include "strategies/parent_frames.hpp"
namespace strategies_parent_frames {
  using funarg::ParentFrames; }
#include "strategies/resolved.hpp"
namespace strategies_resolved {
  using funarg::Resolved; }
#include "strategies/set_defines.hpp"
namespace strategies_set_defines {
  using funarg::SetDefines; }
#include "strategies/uplink.hpp"
namespace strategies_uplink {
  using funarg::Uplink; }
#include "strategies/vector_by_ref.hpp"
namespace strategies_vector_by_ref {
  using funarg::VectorByRef; }
#include "strategies/vectors_copy.hpp"
namespace strategies_vectors_copy {
  using funarg::VectorsCopy; }
#include "support/advice.hpp"
namespace support_advice {
  using funarg::reader_has_command_line, funarg::advice, funarg::notation_in_advice; }
#include "support/counted.hpp"
namespace support_counted {
  using funarg::Counted, funarg::Ref, funarg::make_counted; }
#include "support/embedded.hpp"
namespace support_embedded {
  using funarg::EmbeddedFiles; }
#include "support/error.hpp"
namespace support_error {
  using funarg::ErrorKind, funarg::spelling, funarg::Limit, funarg::option_for, funarg::Error; }
#include "support/files.hpp"
namespace support_files {
  using funarg::FileCloser, funarg::OpenFile, funarg::any_size, funarg::read_stream,
  funarg::read_file, funarg::check_writable, funarg::create_file, funarg::write_file; }
#include "support/forked.hpp"
namespace support_forked {
  using funarg::Messenger, funarg::Forked; }
#include "support/interrupt.hpp"
namespace support_interrupt {
  using funarg::Interrupted, funarg::interrupt_is_pending, funarg::throw_interrupted,
  funarg::check_interrupt; }
#include "support/isolation.hpp"
namespace support_isolation {
  using funarg::Pulse, funarg::Suspect, funarg::Patience, funarg::Fault, funarg::Isolated,
  funarg::run_isolated; }
#include "support/memory.hpp"
namespace support_memory {
  using funarg::Memory, funarg::Metered, funarg::MeteredVector, funarg::MeteredString; }
#include "support/overloaded.hpp"
namespace support_overloaded {
  using funarg::Overloaded; }
#include "support/platform.hpp"
namespace support_platform {
  using funarg::plugin_link_flags, funarg::jupyter_data_folder, funarg::own_executable,
  funarg::end_with, funarg::Usage, funarg::UsageMeter; }
#include "support/process.hpp"
namespace support_process {
  using funarg::setting, funarg::Finished, funarg::run_process; }
#include "support/small_vector.hpp"
namespace support_small_vector {
  using funarg::SmallVector; }
#include "support/span.hpp"
namespace support_span {
  using funarg::Span; }
#include "support/stack.hpp"
namespace support_stack {
  using funarg::run_on_large_stack, funarg::stack_floor, funarg::stack_exhausted,
  funarg::check_stack; }
#include "support/text.hpp"
namespace support_text {
  using funarg::Character, funarg::first_character, funarg::append_character,
  funarg::count_characters, funarg::count_columns, funarg::take_characters, funarg::shorten,
  funarg::is_utf8, funarg::escape_controls, funarg::quote_string, funarg::as_sentence,
  funarg::count_of, funarg::with_commas, funarg::split_lines, funarg::wrap, funarg::nearest; }
#include "support/usage_error.hpp"
namespace support_usage_error {
  using funarg::UsageError, funarg::unknown_choice; }
#include "support/vector_of.hpp"
namespace support_vector_of {
  using funarg::vector_of; }
#include "support/workers.hpp"
namespace support_workers {
  using funarg::Jobs, funarg::run_jobs; }
#include "syntax/ast.hpp"
namespace syntax_ast {
  using funarg::Node, funarg::Term, funarg::Terms, funarg::Variables, funarg::Constant,
  funarg::Pattern, funarg::Sugar, funarg::Literal, funarg::Builtin, funarg::Use, funarg::Fun,
  funarg::Call, funarg::Def, funarg::Block, funarg::If, funarg::Logic, funarg::Set, funarg::While,
  funarg::For, funarg::Leaves, funarg::Jump, funarg::Arm, funarg::Match, funarg::Form,
  funarg::visit_form, funarg::make_term; }
#include "syntax/children.hpp"
namespace syntax_children {
  using funarg::Path, funarg::pick, funarg::child, funarg::for_each_child,
  funarg::for_each_subterm, funarg::find_all, funarg::map_children, funarg::with_reduced_child,
  funarg::replaced_at, funarg::binders_of; }
#include "syntax/cursor.hpp"
namespace syntax_cursor {
  using funarg::Unfinished, funarg::Cursor; }
#include "syntax/datum.hpp"
namespace syntax_datum {
  using funarg::Datum, funarg::DatumVisitor; }
#include "syntax/decode.hpp"
namespace syntax_decode {
  using funarg::NotText, funarg::decode; }
#include "syntax/dialect.hpp"
namespace syntax_dialect {
  using funarg::Dialect, funarg::InDialect; }
#include "syntax/infix/bodies.hpp"
namespace syntax_infix_bodies {
  using funarg::implicit_nil, funarg::make_form, funarg::returned_by; }
#include "syntax/infix/reader.hpp"
namespace syntax_infix_reader {
  using funarg::read_infix, funarg::for_each_infix_statement, funarg::infix_spelling; }
#include "syntax/infix/scanner.hpp"
namespace syntax_infix_scanner {
  using funarg::InfixToken, funarg::InfixScanner; }
#include "syntax/infix_bodies.hpp"
#include "syntax/infix_reader.hpp"
#include "syntax/infix_scanner.hpp"
#include "syntax/keywords.hpp"
namespace syntax_keywords {
  using funarg::Keyword, funarg::keywords, funarg::find_keyword, funarg::is_constant_word,
  funarg::is_lacking_form, funarg::lacking_form; }
#include "syntax/lambda/reader.hpp"
namespace syntax_lambda_reader {
  using funarg::read_lambda_calculus; }
#include "syntax/layout.hpp"
#include "syntax/name.hpp"
namespace syntax_name {
  using funarg::Name, funarg::fresh_name; }
#include "syntax/parser.hpp"
namespace syntax_parser {
  using funarg::Parser; }
#include "syntax/printer.hpp"
#include "syntax/printing/boxer.hpp"
namespace syntax_printing_boxer {
  using funarg::printing::MarkTree, funarg::printing::Marked, funarg::printing::scheme_box,
  funarg::printing::lambda_box; }
#include "syntax/printing/layout.hpp"
namespace syntax_printing_layout {
  using funarg::Box, funarg::one_line, funarg::lay_out; }
#include "syntax/printing/printer.hpp"
namespace syntax_printing_printer {
  using funarg::Mark, funarg::PrintOptions, funarg::print_term, funarg::print_statements,
  funarg::print_program, funarg::print_pattern; }
#include "syntax/program.hpp"
namespace syntax_program {
  using funarg::Binder, funarg::Binders, funarg::LateDefinition, funarg::Check, funarg::Program,
  funarg::Script, funarg::RecordType, funarg::Vocabulary, funarg::read_program,
  funarg::read_statements, funarg::make_program; }
#include "syntax/reader.hpp"
namespace syntax_reader {
  using funarg::read_data, funarg::for_each_datum, funarg::nested_too_deeply; }
#include "syntax/scanner.hpp"
namespace syntax_scanner {
  using funarg::Token, funarg::Scanner; }
#include "syntax/scheme/atoms.hpp"
namespace syntax_scheme_atoms {
  using funarg::scheme::Numeral, funarg::scheme::as_numeral, funarg::scheme::is_complex,
  funarg::scheme::atom_of, funarg::scheme::character_name, funarg::scheme::string_text; }
#include "syntax/scheme/header.hpp"
namespace syntax_scheme_header {
  using funarg::scheme::Header, funarg::scheme::read_header, funarg::scheme::dialect_of,
  funarg::scheme::announces_itself; }
#include "syntax/scheme/lacking.hpp"
namespace syntax_scheme_lacking {
  using funarg::scheme::lacking, funarg::scheme::reject_if_lacking,
  funarg::scheme::reject_if_lacking_value, funarg::scheme::is_lacking_expression,
  funarg::scheme::lacking_function, funarg::scheme::is_offered_module,
  funarg::scheme::is_standard_keyword, funarg::scheme::is_placeholder,
  funarg::scheme::is_ellipsis; }
#include "syntax/scheme/parser.hpp"
namespace syntax_scheme_parser {
  using funarg::scheme::top_level_statements, funarg::scheme::is_check,
  funarg::scheme::is_declaration, funarg::scheme::can_change_pairs, funarg::scheme::keywords,
  funarg::scheme::library_definitions, funarg::scheme::library_names, funarg::scheme::Parser; }
#include "syntax/scope.hpp"
namespace syntax_scope {
  using funarg::resolve_scope, funarg::leading_group; }
#include "syntax/source.hpp"
namespace syntax_source {
  using funarg::Position, funarg::Notation, funarg::Source; }
#include "syntax/variable.hpp"
namespace syntax_variable {
  using funarg::BinderId, funarg::no_binder, funarg::Level, funarg::no_level, funarg::Variable; }
#include "toolkit/compare.hpp"
#include "toolkit/compare/compare.hpp"
namespace toolkit_compare_compare {
  using funarg::steps_for_comparing, funarg::Comparison, funarg::is_refusal, funarg::same_meaning,
  funarg::compare, funarg::conclusion, funarg::summary; }
#include "toolkit/compare/comparison_table.hpp"
namespace toolkit_compare_comparison_table {
  using funarg::comparison_table, funarg::common_failure, funarg::comparison_text,
  funarg::statistics_text, funarg::statistics_table, funarg::empty_matrix, funarg::matrix_row; }
#include "toolkit/compare/diagnosis.hpp"
namespace toolkit_compare_diagnosis {
  using funarg::Parting, funarg::diagnose; }
#include "toolkit/compare/divergence.hpp"
namespace toolkit_compare_divergence {
  using funarg::ObservableStep, funarg::Divergence, funarg::Baseline, funarg::Sighting; }
#include "toolkit/compare/divergence_text.hpp"
namespace toolkit_compare_divergence_text {
  using funarg::divergence_text, funarg::divergence_labels; }
#include "toolkit/compare/explain.hpp"
namespace toolkit_compare_explain {
  using funarg::Explanation, funarg::Explainer; }
#include "toolkit/compare/fingerprint.hpp"
namespace toolkit_compare_fingerprint {
  using funarg::Fingerprints; }
#include "toolkit/compare/lazy_difference.hpp"
namespace toolkit_compare_lazy_difference {
  using funarg::LazyDifference, funarg::find_lazy_difference, funarg::lazy_difference_text,
  funarg::lazy_difference_labels, funarg::explain_laziness; }
#include "toolkit/compare/machine_walk.hpp"
namespace toolkit_compare_machine_walk {
  using funarg::walk_machine, funarg::find_telling_step, funarg::observable_steps_of_machine,
  funarg::sighting_steps_of_machine; }
#include "toolkit/compare/statistics.hpp"
namespace toolkit_compare_statistics {
  using funarg::run_with_statistics; }
#include "toolkit/compare/step_recorder.hpp"
namespace toolkit_compare_step_recorder {
  using funarg::StepRecorder; }
#include "toolkit/compare/student_answer.hpp"
namespace toolkit_compare_student_answer {
  using funarg::AnswerDiagnosis, funarg::diagnose_answer, funarg::as_answer, funarg::belief_text,
  funarg::verdict_on, funarg::diagnosis_text; }
#include "toolkit/compare/value_difference.hpp"
namespace toolkit_compare_value_difference {
  using funarg::ValueDifference, funarg::first_difference, funarg::around_difference; }
#include "toolkit/compare/walk.hpp"
namespace toolkit_compare_walk {
  using funarg::steps_for_showing, funarg::require_frames, funarg::StopObserving, funarg::observe,
  funarg::WalkOptions, funarg::WalkSink, funarg::walk, funarg::starting_at_line, funarg::Moment,
  funarg::moment_at, funarg::Fullest, funarg::find_fullest, funarg::observable_steps,
  funarg::no_such_step; }
#include "toolkit/comparison_table.hpp"
#include "toolkit/course.hpp"
#include "toolkit/course/class_grading.hpp"
namespace toolkit_course_class_grading {
  using funarg::ClassGrades, funarg::Progress, funarg::grade_class; }
#include "toolkit/course/course.hpp"
namespace toolkit_course_course {
  using funarg::Lesson, funarg::lessons, funarg::Example, funarg::example_programs,
  funarg::example_files; }
#include "toolkit/course/distinguish.hpp"
namespace toolkit_course_distinguish {
  using funarg::Distinction, funarg::distinguish; }
#include "toolkit/course/grade.hpp"
namespace toolkit_course_grade {
  using funarg::GradeOptions, funarg::Failure, funarg::TopicGrade, funarg::Grade,
  funarg::check_can_grade_against, funarg::grade; }
#include "toolkit/course/grade_report.hpp"
namespace toolkit_course_grade_report {
  using funarg::resemblance, funarg::numbered_listing, funarg::failure_text,
  funarg::grade_summary, funarg::grade_text, funarg::class_table, funarg::marks_csv,
  funarg::junit_xml; }
#include "toolkit/course/quiz.hpp"
namespace toolkit_course_quiz {
  using funarg::make_quiz; }
#include "toolkit/dice.hpp"
#include "toolkit/distinguish.hpp"
#include "toolkit/divergence.hpp"
#include "toolkit/draw.hpp"
#include "toolkit/engine.hpp"
#include "toolkit/engines/engine.hpp"
namespace toolkit_engines_engine {
  using funarg::Observation, funarg::Engine, funarg::spelling, funarg::built_in_engines,
  funarg::usual_engines, funarg::built_in_strategies, funarg::faulty_strategies,
  funarg::misconceptions, funarg::engine_group, funarg::find_engine, funarg::specifying_engine,
  funarg::fastest_correct_engine, funarg::reference_strategy, funarg::usual_strategy,
  funarg::steps_for_seconds, funarg::limits_for_comparing, funarg::limits_for_running_again,
  funarg::Figure, funarg::Statistics, funarg::Result, funarg::collect_into, funarg::run_quietly; }
#include "toolkit/engines/lisp/handle.hpp"
namespace toolkit_engines_lisp_handle {
  using funarg::lisp_strategy::Handle, funarg::lisp_strategy::handle_in,
  funarg::lisp_strategy::opaque_type, funarg::lisp_strategy::VariableHandle,
  funarg::lisp_strategy::ValueHandle, funarg::lisp_strategy::FrameHandle,
  funarg::lisp_strategy::CaptureHandle; }
#include "toolkit/engines/lisp/lisp_strategy.hpp"
namespace toolkit_engines_lisp_lisp_strategy {
  using funarg::names_lisp_strategy, funarg::lisp_strategy_engine, funarg::load_lisp_strategy,
  funarg::lisp_twin_of; }
#include "toolkit/engines/lisp/own_scopes.hpp"
namespace toolkit_engines_lisp_own_scopes {
  using funarg::lisp_strategy::OwnScope, funarg::lisp_strategy::OwnScopes; }
#include "toolkit/engines/lisp/strategy_builtins.hpp"
namespace toolkit_engines_lisp_strategy_builtins {
  using funarg::lisp_strategy::strategy_vocabulary, funarg::lisp_strategy::strategy_builtin_names;
  }
#include "toolkit/engines/lisp/strategy_file.hpp"
namespace toolkit_engines_lisp_strategy_file {
  using funarg::lisp_strategy::Member, funarg::lisp_strategy::count_of_members,
  funarg::lisp_strategy::name_of, funarg::lisp_strategy::StrategyFile; }
#include "toolkit/engines/lisp/strategy_run.hpp"
namespace toolkit_engines_lisp_strategy_run {
  using funarg::lisp_strategy::StrategyRun; }
#include "toolkit/engines/misconceptions.hpp"
namespace toolkit_engines_misconceptions {
  using funarg::believed, funarg::mistaken_strategies; }
#include "toolkit/engines/own_strategies.hpp"
namespace toolkit_engines_own_strategies {
  using funarg::OwnStrategies; }
#include "toolkit/engines/packing.hpp"
namespace toolkit_engines_packing {
  using funarg::fields, funarg::packing::Writer, funarg::packing::Reader,
  funarg::packing::IsPlainBytes, funarg::packing::transfer, funarg::pack, funarg::unpack; }
#include "toolkit/engines/plugin.hpp"
namespace toolkit_engines_plugin {
  using funarg::BadStrategy, funarg::StrategyFault, funarg::names_header, funarg::load_plugin,
  funarg::run_apart, funarg::compute_apart, funarg::UpToFault, funarg::observe_apart,
  funarg::out_of_harms_way, funarg::compute_safely; }
#include "toolkit/engines/plugin_build.hpp"
namespace toolkit_engines_plugin_build {
  using funarg::toolkit_headers, funarg::header_of, funarg::build_plugin, funarg::keep_header; }
#include "toolkit/engines/plugin_cache.hpp"
namespace toolkit_engines_plugin_cache {
  using funarg::cache_folder, funarg::digest, funarg::unpack_into_cache; }
#include "toolkit/engines/plugin_compiler.hpp"
namespace toolkit_engines_plugin_compiler {
  using funarg::PluginCompiler; }
#include "toolkit/engines/plugin_entry.hpp"
namespace toolkit_engines_plugin_entry {
  using funarg::Supervised, funarg::missing_members, funarg::note_built_in,
  funarg::describe_strategy, funarg::Watched; }
#include "toolkit/engines/preprocessed.hpp"
namespace toolkit_engines_preprocessed {
  using funarg::Stretch, funarg::split_by_file, funarg::cpp_string; }
#include "toolkit/engines/shared_walker.hpp"
namespace toolkit_engines_shared_walker {
  using funarg::StrategyMaker, funarg::shared_walker_engine; }
#include "toolkit/engines/starter.hpp"
namespace toolkit_engines_starter {
  using funarg::starter_header, funarg::starter_in_lisp; }
#include "toolkit/engines/strategy_class.hpp"
namespace toolkit_engines_strategy_class {
  using funarg::find_strategy_class; }
#include "toolkit/engines/strategy_engine.hpp"
namespace toolkit_engines_strategy_engine {
  using funarg::strategy_engine; }
#include "toolkit/exhibits.hpp"
namespace toolkit_exhibits {
  using funarg::ExhibitOptions, funarg::Exhibit, funarg::exhibit_rules; }
#include "toolkit/explain.hpp"
#include "toolkit/fingerprint.hpp"
#include "toolkit/generate/generator.hpp"
namespace toolkit_generate_generator {
  using funarg::Features, funarg::pure_features, funarg::generate_program; }
#include "toolkit/generate/random.hpp"
namespace toolkit_generate_random {
  using funarg::Random, funarg::Dice; }
#include "toolkit/generate/scheme_generator.hpp"
namespace toolkit_generate_scheme_generator {
  using funarg::generate_scheme_program; }
#include "toolkit/generate/shrinker.hpp"
namespace toolkit_generate_shrinker {
  using funarg::Interest, funarg::try_script, funarg::count_words, funarg::shrink,
  funarg::renumber; }
#include "toolkit/generate/topics.hpp"
namespace toolkit_generate_topics {
  using funarg::Traits, funarg::Topic, funarg::topics, funarg::find_topic, funarg::topic_of,
  funarg::program_for, funarg::all_topics, funarg::limits_for_small_programs; }
#include "toolkit/generator.hpp"
#include "toolkit/grade.hpp"
#include "toolkit/grade_report.hpp"
#include "toolkit/hints.hpp"
#include "toolkit/json.hpp"
#include "toolkit/lazy_difference.hpp"
#include "toolkit/load.hpp"
#include "toolkit/load/guess.hpp"
namespace toolkit_load_guess {
  using funarg::guess_notation; }
#include "toolkit/load/hints.hpp"
namespace toolkit_load_hints {
  using funarg::add_hint; }
#include "toolkit/load/load.hpp"
namespace toolkit_load_load {
  using funarg::has_ending, funarg::is_cpp_file, funarg::is_program_file, funarg::spelling,
  funarg::notation_names, funarg::notation_named, funarg::notation_of, funarg::make_source,
  funarg::load_program; }
#include "toolkit/load/warnings.hpp"
namespace toolkit_load_warnings {
  using funarg::as_warning, funarg::late_definitions, funarg::notation_slips, funarg::surprises,
  funarg::unreachable_arms, funarg::rule_warnings, funarg::certain_failures, funarg::all_warnings;
  }
#include "toolkit/machine_walk.hpp"
#include "toolkit/outcome_message.hpp"
#include "toolkit/own_strategies.hpp"
#include "toolkit/pairs_report.hpp"
#include "toolkit/passes.hpp"
#include "toolkit/pictures.hpp"
#include "toolkit/plugin.hpp"
#include "toolkit/plugin_build.hpp"
#include "toolkit/plugin_entry.hpp"
#include "toolkit/quiz.hpp"
#include "toolkit/quiz/adaptive_quiz.hpp"
namespace toolkit_quiz_adaptive_quiz {
  using funarg::AdaptiveQuiz; }
#include "toolkit/quiz/evidence.hpp"
namespace toolkit_quiz_evidence {
  using funarg::Evidence; }
#include "toolkit/quiz/question_setter.hpp"
namespace toolkit_quiz_question_setter {
  using funarg::AnswerPattern, funarg::QuestionSetter; }
#include "toolkit/quiz/skeleton.hpp"
namespace toolkit_quiz_skeleton {
  using funarg::Skeleton, funarg::skeletons; }
#include "toolkit/quiz/skeleton_text.hpp"
namespace toolkit_quiz_skeleton_text {
  using funarg::skeleton_text; }
#include "toolkit/redefinition.hpp"
#include "toolkit/requests/answer.hpp"
namespace toolkit_requests_answer {
  using funarg::WalkStep, funarg::Listeners, funarg::answers::Run, funarg::answers::Check,
  funarg::answers::Trace, funarg::answers::Walk, funarg::answers::Step, funarg::answers::Slides,
  funarg::answers::Steps, funarg::answers::Pass, funarg::answers::Rewrite,
  funarg::answers::Overlaps, funarg::Answer, funarg::answer_for, funarg::load_for,
  funarg::forewarnings, funarg::ending_of; }
#include "toolkit/requests/course_request.hpp"
namespace toolkit_requests_course_request {
  using funarg::CourseRequest, funarg::Starter, funarg::Quiz, funarg::LiveQuiz,
  funarg::starter_for, funarg::grading_for, funarg::jobs_for, funarg::distinction_for,
  funarg::quiz_for, funarg::live_quiz_for; }
#include "toolkit/requests/plan.hpp"
namespace toolkit_requests_plan {
  using funarg::Circumstances, funarg::Plan, funarg::make_plan, funarg::engine_named,
  funarg::limits_for_running, funarg::for_json, funarg::differs_in_json; }
#include "toolkit/requests/request.hpp"
namespace toolkit_requests_request {
  using funarg::Command, funarg::spelling, funarg::command_named, funarg::Request; }
#include "toolkit/requests/workspace.hpp"
namespace toolkit_requests_workspace {
  using funarg::Workspace; }
#include "toolkit/service.hpp"
#include "toolkit/service/course_answers.hpp"
namespace toolkit_service_course_answers {
  using funarg::json::identify, funarg::json::twins, funarg::json::next_question; }
#include "toolkit/service/json.hpp"
namespace toolkit_service_json {
  using funarg::json::answer, funarg::json::ill_formed, funarg::json::merged, funarg::json::run,
  funarg::json::trace, funarg::json::rewrite, funarg::json::critical_pairs, funarg::json::compare,
  funarg::json::check, funarg::json::steps, funarg::json::pass, funarg::json::engines,
  funarg::json::lessons, funarg::json::lesson, funarg::json::examples, funarg::json::kernel_spec,
  funarg::json::drawing, funarg::json::by_file, funarg::json::files, funarg::json::grades,
  funarg::json::gradescope, funarg::json::distinction, funarg::json::quiz, funarg::json::walk,
  funarg::json::moment, funarg::json::wrong_usage; }
#include "toolkit/service/json_parts.hpp"
namespace toolkit_service_json_parts {
  using funarg::json::Json, funarg::json::line_of, funarg::json::with_hint, funarg::json::at,
  funarg::json::describe; }
#include "toolkit/service/message.hpp"
namespace toolkit_service_message {
  using funarg::json::count_in, funarg::json::limits_in, funarg::json::engines_in,
  funarg::json::notation_in, funarg::json::program_in, funarg::json::request_in,
  funarg::json::course_request_in; }
#include "toolkit/service/rendering.hpp"
namespace toolkit_service_rendering {
  using funarg::Rendering, funarg::rendering_of; }
#include "toolkit/service/service.hpp"
namespace toolkit_service_service {
  using funarg::Service; }
#include "toolkit/session.hpp"
#include "toolkit/session/defined_name.hpp"
namespace toolkit_session_defined_name {
  using funarg::defined_name; }
#include "toolkit/session/effects.hpp"
namespace toolkit_session_effects {
  using funarg::Identity, funarg::Effects; }
#include "toolkit/session/redefinition.hpp"
namespace toolkit_session_redefinition {
  using funarg::redefinitions; }
#include "toolkit/session/session.hpp"
namespace toolkit_session_session {
  using funarg::identity_for, funarg::Session; }
#include "toolkit/session/slice.hpp"
namespace toolkit_session_slice {
  using funarg::slice; }
#include "toolkit/show/draw.hpp"
namespace toolkit_show_draw {
  using funarg::DrawOptions, funarg::diagram_names, funarg::draw, funarg::draw_rules; }
#include "toolkit/show/film.hpp"
namespace toolkit_show_film {
  using funarg::Reel, funarg::FilmListeners, funarg::for_pictures, funarg::film, funarg::still; }
#include "toolkit/show/lanes.hpp"
namespace toolkit_show_lanes {
  using funarg::Lane, funarg::judge_lanes, funarg::number_of_observable; }
#include "toolkit/show/pairs_report.hpp"
namespace toolkit_show_pairs_report {
  using funarg::pairs_text; }
#include "toolkit/show/passes.hpp"
namespace toolkit_show_passes {
  using funarg::PassOptions, funarg::pass_names, funarg::show_pass; }
#include "toolkit/show/pictures.hpp"
namespace toolkit_show_pictures {
  using funarg::Drawing, funarg::limit_of, funarg::why_without_diagrams, funarg::panel_of,
  funarg::judged_panel, funarg::panel_text, funarg::draw_environment,
  funarg::draw_each_environment, funarg::draw_tree, funarg::draw_traced_ast; }
#include "toolkit/show/side_by_side.hpp"
namespace toolkit_show_side_by_side {
  using funarg::draw_comparison, funarg::fault_and_remedy, funarg::neighbour_of; }
#include "toolkit/show/slides.hpp"
namespace toolkit_show_slides {
  using funarg::Diagrams, funarg::make_decks, funarg::deck_of; }
#include "toolkit/show/timeline.hpp"
namespace toolkit_show_timeline {
  using funarg::Timeline, funarg::line_up, funarg::line_up_traces; }
#include "toolkit/show/trace_folding.hpp"
namespace toolkit_show_trace_folding {
  using funarg::Folding, funarg::rule_meant_by, funarg::TraceFolder; }
#include "toolkit/shrinker.hpp"
#include "toolkit/side_by_side.hpp"
#include "toolkit/slice.hpp"
#include "toolkit/slides.hpp"
#include "toolkit/starter.hpp"
#include "toolkit/statistics.hpp"
namespace toolkit_statistics {
  using funarg::gather_statistics, funarg::add_statistics; }
#include "toolkit/strategy_class.hpp"
#include "toolkit/strategy_engine.hpp"
#include "toolkit/timeline.hpp"
#include "toolkit/topics.hpp"
#include "toolkit/walk.hpp"
#include "toolkit/warnings.hpp"
#include "treewalk/census.hpp"
#include "treewalk/closure.hpp"
namespace treewalk_closure {
  using funarg::TellsReferences, funarg::Closure; }
#include "treewalk/deriver.hpp"
namespace treewalk_deriver {
  using funarg::Deriver; }
#include "treewalk/live_values.hpp"
namespace treewalk_live_values {
  using funarg::LiveValueCounter, funarg::Census; }
#include "treewalk/machinery/any_strategy.hpp"
namespace treewalk_machinery_any_strategy {
  using funarg::machinery::AnyCapture, funarg::machinery::VirtualStrategy,
  funarg::machinery::AnyStrategy; }
#include "treewalk/machinery/control.hpp"
namespace treewalk_machinery_control {
  using funarg::machinery::Jumping, funarg::machinery::Control; }
#include "treewalk/machinery/fitting_arms.hpp"
namespace treewalk_machinery_fitting_arms {
  using funarg::machinery::FittingArms; }
#include "treewalk/machinery/interpreter.hpp"
namespace treewalk_machinery_interpreter {
  using funarg::machinery::PendingCall, funarg::machinery::Interpreter; }
#include "treewalk/machinery/observed_environment.hpp"
namespace treewalk_machinery_observed_environment {
  using funarg::machinery::ObservedEnvironment; }
#include "treewalk/machinery/optional_members.hpp"
namespace treewalk_machinery_optional_members {
  using funarg::machinery::WatchesCalls, funarg::machinery::OptionalMembers; }
#include "treewalk/narration.hpp"
namespace treewalk_narration {
  using funarg::describe_binder, funarg::frame_title, funarg::narrate; }
#include "treewalk/observation.hpp"
namespace treewalk_observation {
  using funarg::Event, funarg::Observation; }
#include "treewalk/run_text.hpp"
namespace treewalk_run_text {
  using funarg::run_text; }
#include "treewalk/snapshot.hpp"
namespace treewalk_snapshot {
  using funarg::take_snapshot, funarg::follow_calls; }
#include "treewalk/tree_walker.hpp"
namespace treewalk_tree_walker {
  using funarg::TreeWalker; }
#include "treewalk/unobserved.hpp"
namespace treewalk_unobserved {
  using funarg::Unobserved; }
#include "views/ast_diagram.hpp"
#include "views/datum_view.hpp"
#include "views/diagnostic.hpp"
namespace views_diagnostic {
  using funarg::Diagnostic, funarg::Label, funarg::excerpt, funarg::labelled_excerpts,
  funarg::diagnose, funarg::diagnostic_text, funarg::checks_text, funarg::diagnostics_text,
  funarg::backtrace_text; }
#include "views/dot.hpp"
namespace views_dot {
  using funarg::dot::ink, funarg::dot::grey, funarg::dot::pale_grey, funarg::dot::blue,
  funarg::dot::pale_blue, funarg::dot::orange, funarg::dot::pale_orange, funarg::dot::green,
  funarg::dot::pale_green, funarg::dot::red, funarg::dot::pale_red, funarg::dot::code_font,
  funarg::dot::prose_font, funarg::dot::styled, funarg::dot::code, funarg::dot::prose,
  funarg::dot::small, funarg::dot::heading, funarg::dot::bold, funarg::dot::paragraph,
  funarg::dot::graph; }
#include "views/env_diagram.hpp"
namespace views_env_diagram {
  using funarg::Heading, funarg::env_diagram, funarg::env_diagrams; }
#include "views/env_labels.hpp"
namespace views_env_labels {
  using funarg::cell_with_port, funarg::slot_label, funarg::note_row, funarg::table_of,
  funarg::frame_rows, funarg::code_label, funarg::thing_label; }
#include "views/escape.hpp"
namespace views_escape {
  using funarg::html_text, funarg::prose_html, funarg::dot_text, funarg::markdown_text,
  funarg::latex_text; }
#include "views/frames/boxes.hpp"
namespace views_frames_boxes {
  using funarg::diagram::BoxMaker, funarg::diagram::longest_text; }
#include "views/frames/diagram.hpp"
namespace views_frames_diagram {
  using funarg::diagram::pitch, funarg::diagram::row_height, funarg::diagram::padding,
  funarg::diagram::on_grid, funarg::diagram::Point, funarg::diagram::Rectangle,
  funarg::diagram::Link, funarg::diagram::Cell, funarg::diagram::Row, funarg::diagram::Box,
  funarg::diagram::Arrow, funarg::diagram::Diagram, funarg::diagram::natural_width,
  funarg::diagram::height_of, funarg::diagram::put, funarg::diagram::Pen,
  funarg::diagram::pen_for, funarg::diagram::head_length, funarg::diagram::Turn,
  funarg::diagram::turns_of, funarg::diagram::base_of_head; }
#include "views/frames/draw_run.hpp"
namespace views_frames_draw_run {
  using funarg::diagram::draw_run, funarg::diagram::cropped; }
#include "views/frames/labels.hpp"
namespace views_frames_labels {
  using funarg::diagram::Identity, funarg::diagram::identity_of, funarg::diagram::Labels,
  funarg::diagram::rest_of; }
#include "views/frames/lettering.hpp"
namespace views_frames_lettering {
  using funarg::diagram::font_size, funarg::diagram::Words, funarg::diagram::Phrase,
  funarg::diagram::prose, funarg::diagram::code, funarg::diagram::bold, funarg::diagram::width_of,
  funarg::diagram::paragraph; }
#include "views/frames/panel.hpp"
namespace views_frames_panel {
  using funarg::Panel, funarg::DiagramOptions; }
#include "views/frames/places.hpp"
namespace views_frames_places {
  using funarg::diagram::Period, funarg::diagram::Place, funarg::diagram::Spacing,
  funarg::diagram::Layout, funarg::diagram::place_boxes; }
#include "views/frames/positioned_dot.hpp"
namespace views_frames_positioned_dot {
  using funarg::diagram::dot_of, funarg::diagram::positioned_graph; }
#include "views/frames/routes.hpp"
namespace views_frames_routes {
  using funarg::diagram::route_arrows; }
#include "views/frames/simplify.hpp"
namespace views_frames_simplify {
  using funarg::diagram::DrawnFrames; }
#include "views/frames/svg.hpp"
namespace views_frames_svg {
  using funarg::diagram::svg_of; }
#include "views/frames/track_finder.hpp"
namespace views_frames_track_finder {
  using funarg::diagram::Direction, funarg::diagram::Port, funarg::diagram::Net,
  funarg::diagram::Track, funarg::diagram::TrackFinder; }
#include "views/graph_diagram.hpp"
#include "views/graphviz.hpp"
namespace views_graphviz {
  using funarg::picture_format, funarg::has_graphviz, funarg::render, funarg::render_to_fit,
  funarg::render_inline; }
#include "views/html_fragments.hpp"
namespace views_html_fragments {
  using funarg::preformatted_html, funarg::table_html, funarg::trace_html, funarg::framed_html; }
#include "views/latex_document.hpp"
namespace views_latex_document {
  using funarg::latex_document; }
#include "views/markdown_view.hpp"
namespace views_markdown_view {
  using funarg::markdown_for_terminal; }
#include "views/marked_line.hpp"
#include "views/match_diagram.hpp"
#include "views/piece_pool.hpp"
namespace views_piece_pool {
  using funarg::PiecePool; }
#include "views/quiz/qti.hpp"
namespace views_quiz_qti {
  using funarg::qti_package; }
#include "views/quiz/quiz_view.hpp"
namespace views_quiz_quiz_view {
  using funarg::Question, funarg::prompt_for, funarg::choice_letter, funarg::question_html,
  funarg::quiz_markdown, funarg::quiz_gift; }
#include "views/quiz_view.hpp"
#include "views/scopes_view.hpp"
namespace views_scopes_view {
  using funarg::scopes_text; }
#include "views/slides_page.hpp"
namespace views_slides_page {
  using funarg::Slide, funarg::Deck, funarg::PageSettings, funarg::slides_page,
  funarg::text_instead_of_diagram; }
#include "views/source_label.hpp"
namespace views_source_label {
  using funarg::source_lines, funarg::without_spoiler, funarg::source_rows; }
#include "views/table.hpp"
namespace views_table {
  using funarg::Table, funarg::table_text, funarg::table_markdown; }
#include "views/terminal.hpp"
namespace views_terminal {
  using funarg::Tone, funarg::Terminal; }
#include "views/trace_export.hpp"
#include "views/trace_view.hpp"
#include "views/traces/abridged_line.hpp"
namespace views_traces_abridged_line {
  using funarg::is_library_function, funarg::without_library, funarg::as_on_blackboard; }
#include "views/traces/marked_line.hpp"
namespace views_traces_marked_line {
  using funarg::Piece, funarg::MarkedRow, funarg::MarkedLine, funarg::MarkingOptions,
  funarg::LineMarker, funarg::rule_name, funarg::remarks_on; }
#include "views/traces/trace_export.hpp"
namespace views_traces_trace_export {
  using funarg::trace_latex, funarg::trace_markdown, funarg::trace_line_html, funarg::step_html,
  funarg::blackboard_html; }
#include "views/traces/trace_view.hpp"
namespace views_traces_trace_view {
  using funarg::TraceView; }
#include "views/trees/ast_diagram.hpp"
namespace views_trees_ast_diagram {
  using funarg::ast_diagram, funarg::ast_latex, funarg::ast_text; }
#include "views/trees/ast_outline.hpp"
namespace views_trees_ast_outline {
  using funarg::AstDiagramOptions, funarg::AstOutline, funarg::outline_of; }
#include "views/trees/datum_view.hpp"
namespace views_trees_datum_view {
  using funarg::data_text; }
#include "views/trees/graph_diagram.hpp"
namespace views_trees_graph_diagram {
  using funarg::graph_summary, funarg::graph_diagram; }
#include "views/trees/match_diagram.hpp"
namespace views_trees_match_diagram {
  using funarg::match_diagram, funarg::match_text; }
#include "views/trees/proof_tree.hpp"
namespace views_trees_proof_tree {
  using funarg::ProofTree; }
#include "views/walk_view.hpp"
namespace views_walk_view {
  using funarg::detail_of, funarg::walk_line_text, funarg::frames_under_step, funarg::frames_text;
  }
// NOLINTEND
