fault-storage = Não consigo acessar meus dados agora, então não pude confirmar isso. Tente de novo em um minuto.
fault-permission = Me falta uma permissão para fazer isso aqui. Um admin pode usar `/setup` neste canal para ver qual.
fault-unknown = Algo deu errado do meu lado. Tente de novo e, se continuar, avise um admin.
fault-form-too-late = Demorou demais e o Discord não abriu o formulário. Tente de novo.

refused-restarting = Estou reiniciando, então não fiz isso. Tente de novo em um minuto.
refused-too-fast = Assim eu não dou conta. Espere alguns segundos e tente de novo.
refused-unknown-command = Não conheço esse comando ou botão. `/help` mostra o que sei fazer.
refused-unreadable-control = Não consigo ler esse botão ou menu, que pode estar desatualizado, então nada mudou. Use o comando de novo.
refused-not-on-server = Isso só funciona em um canal de um servidor que tenha o Convene. Tente por lá.
refused-not-joined = Você ainda não se inscreveu. Use `/join` primeiro, por exemplo `/join timezone: São Paulo`.
refused-bot-permissions = Preciso de permissão para { ALL($permissions) } em { CHANNEL($channelId) }. Peça a um admin ou use outro canal.

button-back = Voltar
button-more = Mais
button-less = Menos
button-undo = Desfazer

emphasised = **{ $text }**

unknown-person = alguém
unknown-role = um cargo
unknown-channel = um canal

permission =
    { $permission ->
       *[ViewChannel] Ver canal
        [SendMessages] Enviar mensagens
        [SendMessagesInThreads] Enviar mensagens em tópicos
        [EmbedLinks] Inserir links
        [AttachFiles] Anexar arquivos
        [AddReactions] Adicionar reações
        [ReadMessageHistory] Ver histórico de mensagens
        [Connect] Conectar
        [CreatePublicThreads] Criar tópicos públicos
        [CreatePrivateThreads] Criar tópicos privados
        [CreateEvents] Criar eventos
    }

refused-member-permissions = Só faço o que você poderia fazer, e você não tem { ALL($permissions) } em { CHANNEL($channelId) }. Tente outro canal ou fale com um admin.
fault-reply-lost = O Discord não quis mostrar minha resposta, mas qualquer mudança que você pediu foi salva. `/plans` e `/me show` mostram como tudo está.
fault-file-refused = O Discord não está aceitando arquivos aqui agora, então isto vai sem arquivo.
working = ⏳ Trabalhando nisso…
refused-bot-not-added = Este servidor tem meus comandos, mas eu não estou nele. Alguém com **Gerenciar servidor** pode [adicionar o Convene](<{ $url }>).
refused-unseen-thread = Não estou neste tópico. Se ele for privado, mencione { USER($botId) } nele para eu entrar e tente de novo. Se não for, preciso de **Ver canal** no canal dele.
names-below = Nomes abaixo:
