command-help = Cómo funciona Convene, qué guarda y su política de privacidad
command-join = Únete para crear planes y aparecer como sugerencia en otros, según tu horario. Más en /help
command-setup = Configura Convene aquí: tarjeta para unirse, recuento, historial y quién puede planear
command-plans = Mira tus próximos planes y mueve, cancela o repite los que organizas

option-timezone = Una ciudad cercana, una zona como Europe/Madrid o qué hora es donde estás
option-hours = Cuándo sueles estar libre, p. ej.: entre semana 18:00-23:00, fines de semana 10:00-01:00

command-plan = Encuentra el grupo más cercano que esté libre a la vez, y la hora

option-what = Qué quieres hacer, p. ej., Juegos de mesa
option-people = Máximo de personas, contándote a ti (4 por defecto)
option-at-least = El mínimo de personas para que se haga, aunque no puedan venir todas las que nombras
option-duration = Cuánto dura, p. ej., 90 min o 2 días (2h por defecto)
option-when = P. ej., este finde, viernes por la noche o viernes 19:00 (por defecto, los próximos 14 días)
option-with = @menciona a quienes quieras invitar. No hace falta que se hayan unido
option-without = @menciona a quien quieras dejar fuera esta vez
option-role = Elige a los invitados de este rol. En un plan abierto, solo ellos pueden apuntarse
option-reach = 1: tus amigos, 2: también amigos de amigos (lo normal), 3: aún más lejos
option-strangers = A cuántos del grupo puede no conocer cada invitado (por defecto, los menos posibles)
option-where = El lugar, que aparece en la invitación
option-open = Hacerlo plan abierto, para quien se apunte
option-needs = Quién no puede faltar: personas o roles, p. ej., @Gwen o 1 @Tanque, 3 @Daño

command-me = Tu horario, tus amigos y tus datos
command-me-show = Tu semana y tu círculo, solo visibles para ti
command-me-hours = Mira o cambia tu horario habitual y tu zona horaria
command-me-away = Días u horas en que no contar contigo para planes

option-dates = P. ej.: 5-12 de marzo, jueves 14:00-22:00 o fines de semana alternos. Omítelo para elegir días

command-me-friend = Indica a quién conoces en este servidor

option-members = @menciona a varias personas a la vez

command-me-avoid = Evita que te ponga en un plan con alguien. No se le avisa

option-member = Quién. Omítelo para ver tu lista
option-remove = Quitar de tu lista en vez de añadir

command-me-invitations = Elige quién puede invitarte. Funciona sin unirse

option-from = De quién aceptas invitaciones

command-me-reminders = Elige si quieres los recordatorios por mensaje directo

option-dm = Recibir recordatorios por mensaje directo

command-me-export = Todos tus datos, en un archivo
command-me-forget = Borra todos tus datos, en todos los servidores
command-plan-with = Planear con
command-add-as-friend = Indicar como amigo
